// Elements and words for the search page. Text is only ever set as text.

export const texts = JSON.parse(document.getElementById("search").dataset.texts);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(Boolean));
  return element;
}

export const number = (n) => String(n).replace(/\B(?=(\d{3})+$)/g, texts.thousands);

// As `Wording.count` words it on the other pages.
export function counted(n) {
  const category = new Intl.PluralRules([texts.counting, "en"]).select(n);
  const spellsOutOne = category === "one" && n !== 1 && !texts.one.includes("{count}");
  const form = spellsOutOne ? texts.other : (texts[category] ?? texts.other);
  return form.replace("{count}", number(n));
}

// Addresses count years as ISO 8601 does, where 0 is 1 BCE. People type -1 for that year.
export const typedYear = (year) => (year === null ? "" : year <= 0 ? year - 1 : year);
export function yearTyped(text) {
  const year = /^-?\d{1,12}$/.test(text) ? Number(text) : null;
  return year < 0 ? year + 1 : year;
}

const yearText = (year) => (year <= 0 ? `${1 - year} ${texts.bce}` : String(year));

export function years(from, to) {
  if (from === to) return yearText(from);
  if (to === null) return `${texts.from} ${yearText(from)}`;
  if (from === null) return `${texts.to} ${yearText(to)}`;
  return `${to <= 0 ? 1 - from : yearText(from)}–${yearText(to)}`;
}
