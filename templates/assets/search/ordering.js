// One page of results, in the order asked for. Objects that tie keep the order of the index.

const PAGE_SIZE = 24;

function marked(rows, size) {
  const marks = new Uint8Array(size);
  for (const { objects } of rows) for (const object of objects) marks[object] = 1;
  return marks;
}

// Each order is a run of lists of objects. There are few distinct scores, so nothing is sorted.
const ORDERS = {
  async relevance(index, { scores, fails }) {
    const pictured = marked(await index.rows("image"), index.size);
    const byScore = [];
    for (let object = 0; object < fails.length; object++) {
      if (!fails[object]) (byScore[2 * scores[object] + pictured[object]] ??= []).push(object);
    }
    return Object.values(byScore).reverse();
  },

  async title(index) {
    return [await index.byTitle()];
  },

  async date(index) {
    const spans = (await index.spans()).sort((a, b) => a.first - b.first || a.last - b.last);
    const undated = [];
    marked(spans, index.size).forEach((isDated, object) => isDated || undated.push(object));
    return [...spans.map((span) => span.objects), undated];
  },
};

export async function results(index, state, matched) {
  const found = new Int32Array(index.size);
  let total = 0;
  for (const list of await ORDERS[state.sort](index, matched)) {
    for (let n = 0; n < list.length; n++) if (!matched.fails[list[n]]) found[total++] = list[n];
  }
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(state.page, pages);
  const shown = found.subarray((page - 1) * PAGE_SIZE, Math.min(total, page * PAGE_SIZE));
  const cards = await Promise.all(Array.from(shown, (object) => index.card(object)));
  return { total, page, pages, cards, labels: matched.labels };
}
