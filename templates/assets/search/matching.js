// Which objects answer a question, and how well.

import { entries } from "./postings.js";
import { FACETS } from "./state.js";
import { isPrefix, words } from "./words.js";

// By grade: text, term, other name, long title, short title, maker, one-word title, identifier.
const WEIGHTS = [2, 4, 5, 6, 8, 9, 12, 12];
const GRADES = WEIGHTS.length;
const IDENTIFIER = GRADES - 1;
const WHOLE_WORD = 3;

// A bit for each condition that an object can fail.
export const BIT = Object.fromEntries(["q", "years", "image", ...FACETS].map((n, i) => [n, 1 << i]));

function scoresOfWord(word, rows, size) {
  const scores = new Uint8Array(size);
  for (const { key, postings } of rows) {
    const factor = key === word ? WHOLE_WORD : 1;
    for (const entry of entries(postings, GRADES)) {
      const object = (entry / GRADES) | 0;
      scores[object] = Math.max(scores[object], factor * WEIGHTS[entry % GRADES]);
    }
  }
  return scores;
}

// 0 for an object that lacks one of the words.
async function scoresOf(index, query) {
  const typed = words(query);
  const distinct = [...new Set(typed)];
  // The query as an inventory number: run together, and (better) part for part.
  const numbers = [typed.join(""), `#${typed.join(" ")}`].slice(0, typed.length);
  const [ofWords, ofNumbers] = await Promise.all([
    Promise.all(distinct.map((word) => index.rows("words", word, { whole: !isPrefix(word) }))),
    Promise.all(numbers.map((key) => index.rows("words", key, { whole: true }))),
  ]);
  const scores = new Uint32Array(index.size).fill(1);
  distinct.forEach((word, n) => {
    const more = scoresOfWord(word, ofWords[n], index.size);
    for (let o = 0; o < scores.length; o++) scores[o] = scores[o] && more[o] && scores[o] + more[o];
  });
  const aboveAll = 2 + distinct.length * WHOLE_WORD * Math.max(...WEIGHTS);
  ofNumbers.forEach((rows, n) => {
    for (const entry of entries(rows[0]?.postings ?? "", GRADES)) {
      if (entry % GRADES === IDENTIFIER) scores[(entry / GRADES) | 0] = aboveAll + n;
    }
  });
  return scores;
}

export function overlaps(span, from, to) {
  return span.last >= (from ?? -Infinity) && span.first <= (to ?? Infinity);
}

// For each condition, the rows of which an object must be in one.
async function conditionsOf(index, state) {
  const asked = {};
  for (const facet of FACETS.filter((name) => state[name].length)) {
    const rows = state[facet].map((key) => index.rows(facet, key, { whole: true }));
    asked[facet] = Promise.all(rows).then((found) => found.flat());
  }
  if (state.image) asked.image = index.rows("image");
  if (state.from !== null || state.to !== null) {
    asked.years = index.spans().then((all) => all.filter((s) => overlaps(s, state.from, state.to)));
  }
  const rows = await Promise.all(Object.values(asked));
  return Object.keys(asked).map((name, n) => [name, rows[n]]);
}

// `fails` has the bits of the conditions that each object fails; a result fails none.
export async function match(index, state) {
  const [scores, conditions] = await Promise.all([
    scoresOf(index, state.q),
    conditionsOf(index, state),
  ]);
  const all = conditions.reduce((bits, [name]) => bits | BIT[name], 0);
  const fails = new Uint16Array(index.size).fill(all);
  const labels = {};
  for (const [name, rows] of conditions) {
    const met = ~BIT[name];
    for (const { objects } of rows) for (const object of objects) fails[object] &= met;
    if (FACETS.includes(name)) labels[name] = new Map(rows.map((row) => [row.key, row.label]));
  }
  for (let object = 0; object < fails.length; object++) if (!scores[object]) fails[object] |= BIT.q;
  return { scores, fails, labels };
}
