// Runs a project's edge function before a model of Netlify's file server, as its documentation
// describes it: deno run stand_in.js FUNCTION SITE PARSED_RULES PORT
const [entry, site, parsed, port] = Deno.args;
const { default: edgeFunction, config } = await import(`file://${entry}`);
const rules = JSON.parse(Deno.readTextFileSync(parsed));
const types = { html: "text/html; charset=UTF-8", js: "application/javascript", json: "application/json", jpg: "image/jpeg" };

function isFile(path) {
  try {
    return !/\/\.|^\/_(headers|redirects)$/.test(path) && Deno.statSync(site + path).isFile;
  } catch {
    return false;
  }
}

const find = (path) => (path.endsWith("/") ? [`${path}index.html`] : [path, `${path}.html`]).find(isFile);

function files(request) {
  const url = new URL(request.url);
  const headers = new Headers();
  for (const rule of rules.headers.filter((rule) => new RegExp(rule.forRegExp).test(url.pathname))) {
    for (const [name, value] of Object.entries(rule.values)) headers.append(name, value);
  }
  const redirect = (status, to) => new Response(null, { status, headers: [...headers, ["Location", to + url.search]] });

  let [path, status] = [url.pathname, 200];
  for (const rule of rules.redirects) {
    const found = new URLPattern({ pathname: rule.from }).exec(url);
    if (!found || (!rule.force && find(path))) continue;
    [path, status] = [rule.to.replace(":splat", found.pathname.groups[0]), rule.status];
    if (status === 301) return redirect(status, path);
    break;
  }
  let file = find(path);
  if (!file && find(`${path}/`)) return redirect(301, `${url.pathname}/`);
  if (!file) [file, status] = ["/404.html", 404];
  if (!headers.has("Content-Type")) headers.set("Content-Type", types[file.split(".").pop()] ?? "application/octet-stream");
  return new Response(Deno.readFileSync(site + file), { status, headers });
}

Deno.serve({ hostname: "127.0.0.1", port: Number(port) }, async (request) => {
  const matches = (pathname) => new URLPattern({ pathname }).test(request.url);
  const runs = [config.path].flat().some(matches) && !config.excludedPath.some(matches);
  const context = { next: (other = request) => Promise.resolve(files(other)) };
  return (runs && await edgeFunction(request, context)) || files(request);
});
