// What is being asked, to and from the query string. Other pages link to these addresses.

export const FACETS = ["type", "maker", "material", "technique", "place", "subject", "collection", "on_view"];
const SORTS = ["relevance", "title", "date"];

function integer(text) {
  return /^[-+]?\d{1,15}$/.test(text?.trim()) ? Number(text) : null;
}

export function readState(query) {
  const given = new URLSearchParams(query);
  const keys = (facet) => [...new Set(given.getAll(facet))].filter(Boolean);
  const years = [integer(given.get("from")), integer(given.get("to"))];
  if (!years.includes(null)) years.sort((a, b) => a - b);
  return {
    q: given.get("q") ?? "",
    ...Object.fromEntries(FACETS.map((facet) => [facet, keys(facet)])),
    from: years[0],
    to: years[1],
    image: given.get("image") === "1",
    sort: SORTS.includes(given.get("sort")) ? given.get("sort") : SORTS[0],
    page: Math.max(1, integer(given.get("page"))),
  };
}

export function writeState(state) {
  const query = new URLSearchParams();
  if (state.q) query.set("q", state.q);
  for (const facet of FACETS) for (const key of state[facet]) query.append(facet, key);
  for (const end of ["from", "to"]) if (state[end] !== null) query.set(end, state[end]);
  if (state.image) query.set("image", 1);
  if (state.sort !== SORTS[0]) query.set("sort", state.sort);
  if (state.page > 1) query.set("page", state.page);
  return `?${query}`.replace(/^\?$/, "");
}
