// Makes an enrichment file from the form, and hands it to the repository's host or to the visitor.

const form = document.getElementById("contribution");
const fields = form.elements;
const outcome = document.getElementById("outcome");
const pasting = document.getElementById("pasting"); // only for GitLab
const LONGEST_ADDRESS = 6000; // hosts refuse much longer ones

function isEdtf(text) {
  const isDay = (part) => {
    const found = /^(-?\d\d(?:\d[\dX]|XX))(?:-(\d\d)(?:-(\d\d))?)?[?~%]?$/.exec(part);
    if (!found || found[1] === "-0000") return false;
    if (found[1].includes("X")) return !found[2] && part.endsWith("X");
    const day = new Date(0);
    day.setUTCFullYear(+found[1], +(found[2] ?? 1) - 1, +(found[3] ?? 1));
    return day.getUTCMonth() + 1 === +(found[2] ?? 1);
  };
  const [start, end, ...more] = text.split("/");
  if (end === undefined) return isDay(start);
  if (more.length || text.includes("X")) return false;
  if (start === ".." || end === "..") return isDay(start) || isDay(end);
  const order = (part, missing) => {
    const [, year, month = missing, day = missing] = /^(-?\d+)(?:-(\d+))?(?:-(\d+))?/.exec(part);
    return +year * 10000 + +month * 100 + +day;
  };
  return isDay(start) && isDay(end) && order(start, 0) <= order(end, 99);
}

const isAddress = (text) => /^https?:\/\/[^\s/?#]+\S*$/i.test(text);
const CHECKS = {
  date: [isEdtf, "badDate"],
  reference: [isAddress, "badAddress"],
  creator: [isAddress, "badAddress"],
  language: [(text) => /^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i.test(text), "badLanguage"],
};

function update() {
  for (const group of form.querySelectorAll("[data-kind]")) {
    group.disabled = group.hidden = group.dataset.kind !== fields.kind.value;
  }
  for (const [name, [isRight, message]] of Object.entries(CHECKS)) {
    const text = fields[name].value.trim();
    fields[name].setCustomValidity(!text || isRight(text) ? "" : form.dataset[message]);
  }
}

function enrichment() {
  const typed = (name) => fields[name].value.trim();
  const named = (uri, name) => (name ? { uri, name } : uri);
  const kind = fields.kind.value;
  const created = new Date().toISOString().replace(/\.\d+Z$/, "Z");
  const keys = {
    about: `${typed("about")}#${typed("field")}`,
    [kind]: kind === "reference" ? named(typed(kind), typed("label")) : typed(kind),
    language: kind === "text" ? typed("language") : "",
    source: typed("source"),
    creator: named(typed("creator"), typed("name")),
    created,
    license: typed("license"),
  };
  // A JSON value is a YAML value, whatever the visitor typed.
  const lines = Object.entries(keys).filter(([, value]) => value);
  const text = lines.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`).join("");
  const words = `${typed("about").slice(-40)} ${typed("field")} ${created.replace(/\D/g, "")}`;
  const name = words.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-/, "");
  return { name: `${name}.yaml`, text };
}

function download({ name, text }, message) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  link.download = name;
  link.click();
  outcome.textContent = message;
}

// GitLab's new-file page takes a name from its address, but no text. So the text stays here, and
// that page opens beside this one.
function offerToPaste({ name, text }) {
  const { newFile, nameKey } = form.dataset;
  const box = pasting.querySelector("textarea");
  box.textContent = text;
  pasting.querySelector("a").href = `${newFile}?${new URLSearchParams({ [nameKey]: name })}`;
  pasting.hidden = false;
  box.focus();
  box.select();
  pasting.scrollIntoView({ block: "center" });
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const file = enrichment();
  const { newFile, nameKey, contentKey, saved, tooLong } = form.dataset;
  const address = `${newFile}?${new URLSearchParams({ [nameKey]: file.name, [contentKey]: file.text })}`;
  if (event.submitter?.value === "download") download(file, saved);
  else if (pasting) offerToPaste(file);
  else if (address.length > LONGEST_ADDRESS) download(file, tooLong);
  else location.assign(address);
});
form.addEventListener("input", () => {
  update();
  if (pasting) pasting.hidden = true; // its text is out of date
});

const asked = new URLSearchParams(location.search);
fields.about.value = asked.get("about") ?? "";
fields.field.value = asked.get("field") ?? "";
fields.language.value = document.documentElement.lang;
if (asked.get("field") === "date-created") fields.kind.value = "date";
document.getElementById("subject").textContent = asked.get("title") ?? "";
update();
