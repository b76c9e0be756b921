// How many results each choice would give. A facet's own choices are left out of its counts,
// since its values are alternatives.

import { BIT, overlaps } from "./matching.js";
import { FACETS } from "./state.js";
import { words } from "./words.js";

const MOST_PERIODS = 8;
const FEWEST_VALUES = 6;
const SPOT = /^[\d.]+° [NS], /; // bare coordinates are chosen on the map, not from a list

function count(objects, fails, others) {
  let total = 0;
  for (let n = 0; n < objects.length; n++) if (!(fails[objects[n]] & others)) total++;
  return total;
}

// The chosen values and the commonest others, or else the commonest that fit the words in `find`.
function values(facet, rows, fails, chosen, { find = "", limit = FEWEST_VALUES } = {}) {
  const sought = words(find).map((word) => ` ${word}`);
  const fits = (row) =>
    sought.every((word) => (row.words ??= ` ${words(row.label).join(" ")}`).includes(word));
  const others = ~BIT[facet];
  const shown = []; // the commonest first; sorting all of many thousands would take too long
  let found = 0;
  let fitting = 0;
  for (let n = 0; n < rows.length; n++) {
    const { key, label, objects } = rows[n];
    const total = count(objects, fails, others);
    const isChosen = chosen.length && chosen.includes(key);
    if (!isChosen && (!total || (facet === "place" && SPOT.test(label)))) continue;
    found++;
    if (sought.length && !fits(rows[n])) continue;
    fitting++;
    if (!isChosen && total <= shown[limit - 1]?.count) continue;
    shown.splice(shown.findLastIndex((v) => v.count >= total) + 1, 0, { key, label, count: total });
  }
  const kept = shown.filter(({ key }, n) => n < limit || chosen.includes(key));
  return { values: kept, more: fitting - kept.length, isLong: found > FEWEST_VALUES };
}

// There is no year 0 in what people read: 1–99 CE follows 100–1 BCE, which is -99 to 0.
function periodOf(year, length) {
  if (year <= 0) {
    const first = 1 - Math.ceil((1 - year) / length) * length;
    return { from: first, to: first + length - 1 };
  }
  const first = year - (year % length);
  return { from: Math.max(1, first), to: first + length - 1 };
}

function periodsOver(first, last) {
  for (let length = 1; ; length *= String(length)[0] === "1" ? 5 : 2) {
    const periods = [periodOf(first, length)];
    while (periods.length <= MOST_PERIODS && periods.at(-1).to < last) {
      periods.push(periodOf(periods.at(-1).to + 1, length));
    }
    if (periods.length <= MOST_PERIODS) return periods;
  }
}

// The years of the results in a few round periods, which get shorter as the range narrows.
function periods(allSpans, fails, { from, to }) {
  const spans = allSpans
    .map((span) => ({ ...span, total: count(span.objects, fails, ~BIT.years) }))
    .filter((span) => span.total);
  const within = spans.filter((span) => overlaps(span, from, to));
  if (!within.length) return [];
  const first = within.reduce((year, span) => Math.min(year, span.first), Infinity);
  const last = within.reduce((year, span) => Math.max(year, span.last), -Infinity);
  const total = (p) => spans.reduce((sum, s) => sum + (overlaps(s, p.from, p.to) ? s.total : 0), 0);
  return periodsOver(Math.max(first, from ?? first), Math.min(last, to ?? last))
    .map((period) => ({ ...period, count: total(period) }))
    .filter((period) => period.count);
}

// `views` says for each facet what is sought in it and how many values to give.
export async function counts(index, state, { fails }, views = {}) {
  const [spans, [pictured], ...tables] = await Promise.all([
    index.spans(),
    ...["image", ...FACETS].map((table) => index.rows(table)),
  ]);
  const facet = (name, n) => [name, values(name, tables[n], fails, state[name], views[name])];
  return {
    facets: Object.fromEntries(FACETS.map(facet)),
    periods: spans.length ? periods(spans, fails, state) : null,
    image: pictured ? count(pictured.objects, fails, ~BIT.image) : null,
  };
}
