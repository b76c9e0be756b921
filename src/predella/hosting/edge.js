// The body of Netlify's edge function. edge.py puts `site` before it.

const whole = (pattern) => new RegExp(`^(?:${pattern})$`);
const resource = whole(site.resource);
const imageService = whole(site.imageService);
const types = site.types.map(([pattern, type]) => [whole(pattern), type]);
const steps = site.steps.map(([side, pattern, score]) => [side, new RegExp(pattern, "i"), score]);
const redirects = new Map(Object.entries(site.redirects));
const gone = new Set(site.gone);
const routes = new Map(Object.entries(site.routes));
const formerFolders = new Map(Object.entries(site.formerFolders));
const restOfPath = whole(site.restOfPath);

// accept.py explains the scores.
function prefersData(accept) {
  const scores = { data: site.unnamed, page: site.unnamed };
  for (const [side, pattern, score] of steps) {
    const found = pattern.exec(accept);
    if (found) scores[side] = score.replace("$1", found[1]);
  }
  const trimmed = (score) => score.replace(new RegExp(site.trim), "$1$2");
  return new RegExp(site.dataWins).test(`${trimmed(scores.data)}:${trimmed(scores.page)}`);
}

// The last byte of the CRC-32, as in layout.py.
function shardOf(stem) {
  let sum = -1;
  for (const byte of new TextEncoder().encode(stem)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return "_" + (~sum & 0xff).toString(16).padStart(2, "0");
}

function storedAt(path) {
  return path.split("/").map((name, index, names) => {
    const stem = name.split(".")[0];
    const isSharded = site.sharded.includes(names.slice(0, index).join("/"));
    return isSharded && stem && stem !== "index" ? `${shardOf(stem)}/${name}` : name;
  }).join("/");
}

// The longest of the former folders that holds a path, as in routes.py.
function formerFolderOf(path) {
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
    if (formerFolders.has(path.slice(0, end + 1))) return path.slice(0, end + 1);
  }
}

function answer(status, headers, stored) {
  const all = new Headers(stored?.headers);
  for (const [name, value] of Object.entries({ ...site.headers, ...headers })) all.set(name, value);
  return new Response(stored?.body, { status, headers: all });
}

export default async function (request, context) {
  const url = new URL(request.url);
  if (request.method === "OPTIONS") return answer(204, site.preflight);
  if (!["GET", "HEAD"].includes(request.method)) return answer(405, site.preflight);

  const read = (file) => {
    const address = new URL(url);
    address.pathname = `/${storedAt(file)}`;
    return context.next(new Request(address, request), { sendConditionalRequest: true });
  };
  const send = (status, to) => answer(status, { Location: site.base + to + url.search });
  // A validator or a range must not turn the page of an error into no page at all.
  const show = async (status, file) => {
    const plain = new Request(new URL(`/${storedAt(file)}`, url), { method: request.method });
    return answer(status, {}, await context.next(plain));
  };

  const path = url.pathname.slice(site.base.length);
  const folder = site.folders.find((name) => name && path.startsWith(name)) ?? "";
  const [, name, form] = /^(.*?)(\.html|\.jsonld|)$/.exec(path.slice(folder.length));
  if (redirects.has(name)) return send(301, folder + redirects.get(name) + form);
  if (gone.has(name)) return show(410, `${folder}${name}.html`);
  if (routes.has(path)) {
    const [status, target] = routes.get(path);
    return status === 301 ? send(status, target) : show(status, target);
  }
  const formerFolder = formerFolderOf(path);
  const movedTo = formerFolders.get(formerFolder); // null if the folder is gone
  if (typeof movedTo === "string") {
    const rest = path.slice(formerFolder.length);
    return restOfPath.test(rest) ? send(301, movedTo + rest) : show(404, site.notFound);
  }
  if (imageService.test(path)) return send(303, `${path}/info.json`);

  const headers = {};
  let file = path;
  if (resource.test(name)) {
    if (!form) file += !folder && prefersData(request.headers.get("Accept") ?? "") ? ".jsonld" : ".html";
    if (!form && !folder) Object.assign(headers, { "Vary": "Accept", "Content-Location": site.base + file });
    const dataLink = name === site.dataset ? site.datasetLink : site.recordLink;
    headers.Link = (file.endsWith(".html") ? dataLink : site.pageLink).replace("{}", site.base + name);
  }
  const type = types.find(([pattern]) => pattern.test(file));
  if (type) headers["Content-Type"] = type[1];
  if (file === site.ledger) headers["Cache-Control"] = site.ledgerCaching;

  const stored = await read(file);
  if (stored.status === 404 || stored.status === 410) {
    await stored.body?.cancel();
    return show(formerFolder ? 410 : 404, site.notFound);
  }
  const location = stored.headers.get("Location");
  if (location) return send(stored.status, new URL(location, url).pathname.slice(1));
  if (stored.status >= 400) return answer(stored.status, {}, stored);
  if (headers.Vary && stored.headers.has("Vary")) headers.Vary += `, ${stored.headers.get("Vary")}`;
  return answer(stored.status, headers, stored);
}
