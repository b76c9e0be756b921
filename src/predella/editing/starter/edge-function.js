// Gives a browser the page of a record, and a harvester its data, at the same address.
// Each build writes the function into the site, so that it always fits that site.
export { default, config } from "../../site/.hosting/netlify.js";
