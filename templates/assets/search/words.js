// Text as the words that search compares. predella/write/search/words.py must give the same.

const LONGEST = 40;
const IGNORED = new RegExp(
  "[\u00ad\u02b9-\u02bf\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7" +
    "\u0610-\u061a\u0640\u064b-\u065f\u0670\u1ab0-\u1aff\u1dc0-\u1dff\u200c-\u200f\u2060" +
    "\u20d0-\u20ff\u3099\u309a\ufe00-\ufe0f\ufe20-\ufe2f\u{e0100}-\u{e01ef}]",
  "gu",
);
const UNSPACED = new RegExp(
  "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30ff\u3400-\u9fff" +
    "\uf900-\ufaff\u{20000}-\u{3ffff}]+",
  "gu",
);
const IN_A_WORD = /[\p{L}\p{N}\p{M}\u{20000}-\u{3ffff}]/u;
const PLAIN = {
  "ß": "ss", "æ": "ae", "œ": "oe", "þ": "th", "ø": "o", "đ": "d", "ð": "d", "ħ": "h",
  "ı": "i", "ł": "l", "ς": "σ", "ة": "ه", "ى": "ي", "ی": "ي", "ک": "ك", "ٱ": "ا",
};
const KATAKANA_TO_HIRAGANA = -0x60;

function plain(character) {
  if (character >= "ァ" && character <= "ヶ") {
    return String.fromCharCode(character.charCodeAt(0) + KATAKANA_TO_HIRAGANA);
  }
  return IN_A_WORD.test(character) ? (PLAIN[character] ?? character) : " ";
}

function fold(character) {
  return Array.from(character.normalize("NFKD").toLowerCase().replace(IGNORED, ""), plain).join("");
}

function pairs(run) {
  return ` ${[...run].map((character, n, all) => character + (all[n + 1] ?? "")).join(" ")} `;
}

export function words(text) {
  return text
    .replace(/[^a-zA-Z0-9 ]/gu, fold)
    .toLowerCase()
    .replace(UNSPACED, pairs)
    .split(" ")
    .filter(Boolean)
    .map((word) => (word.length > LONGEST ? [...word].slice(0, LONGEST).join("") : word));
}

// A lone letter begins too many words to be worth fetching them all. A Han character does not.
export function isPrefix(word) {
  return word.length > 1 || word.search(UNSPACED) === 0;
}
