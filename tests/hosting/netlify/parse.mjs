// Prints what Netlify's parsers make of a site's rules: node parse.mjs SITE [NETLIFY.TOML]
import { parseAllHeaders } from "@netlify/headers-parser";
import { parseAllRedirects } from "@netlify/redirect-parser";

const [site, netlifyConfigPath] = process.argv.slice(2);
const read = { netlifyConfigPath, configHeaders: [], configRedirects: [] };
const h = await parseAllHeaders({ ...read, headersFiles: [`${site}/_headers`], minimal: false });
const r = await parseAllRedirects({ ...read, redirectsFiles: [`${site}/_redirects`], minimal: true });
console.log(JSON.stringify({
  headers: h.headers.map((rule) => ({ ...rule, forRegExp: rule.forRegExp.source })),
  redirects: r.redirects,
  errors: [...h.errors, ...r.errors].map((error) => error.message),
}));
