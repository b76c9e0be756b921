// Answers the page's latest question; earlier ones are dropped. The counts need more files, so the
// results go ahead until those are here. After that, one message spares the page a layout.

import { counts } from "./counting.js";
import { Index } from "./index.js";
import { match } from "./matching.js";
import { results } from "./ordering.js";

const PAUSE = 500; // milliseconds
const counted = new WeakSet();
let opening = null;
let latest = 0;

async function answer(index, { id, state, views }) {
  const matched = await match(index, state);
  if (id !== latest) return;
  const found = { results: await results(index, state, matched) };
  if (!counted.has(index)) postMessage({ id, ...found });
  if (id !== latest) return;
  const counting = counts(index, state, matched, views);
  postMessage({ id, ...(counted.has(index) && found), counts: await counting });
  counted.add(index);
  if (state.q && !navigator.connection?.saveData) setTimeout(useThePause, PAUSE, index, id);
}

// Someone who has typed words and stopped to look is likely to type more.
async function useThePause(index, id) {
  while (id === latest && (await index.fetchAhead().catch(() => false)));
}

onmessage = async ({ data: question }) => {
  latest = question.id;
  // A file goes missing when the site is deployed again: start afresh from the new manifest.
  for (const cache of ["no-cache", "reload"]) {
    const opened = (opening ??= Index.open(question.folder, cache));
    try {
      return await answer(await opened, question);
    } catch (failure) {
      if (opening === opened) opening = null;
      if (cache === "reload") postMessage({ id: question.id, failure: String(failure) });
    }
  }
};
