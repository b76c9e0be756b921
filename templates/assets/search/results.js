// The list of results, with its count, its pages and the choices that led to it.

import { FACETS, writeState } from "./state.js";
import { counted, make, number, texts, years } from "./wording.js";

const { root, home } = document.getElementById("search").dataset;
const [total, chosen, cards, pager] = ["total", "chosen", "cards", "pager"].map((id) =>
  document.getElementById(id),
);
// Where this page has no `.html`, the host needs none, and may redirect a link that has it.
const ending = location.pathname.endsWith(".html") ? ".html" : "";

function card({ path, title, makers, date, thumbnail }) {
  const src = thumbnail?.includes("://") ? thumbnail : root + thumbnail;
  const link = make(
    "a",
    { href: `${home}${path}${ending}` },
    thumbnail && make("img", { loading: "lazy", alt: "", width: 400, height: 400, src }),
    make("span", { className: "card-title", dir: "auto" }, title),
  );
  link.dataset.result = "";
  const line = (text) => text && make("span", { className: "card-line", dir: "auto" }, text);
  return make("li", { className: "card" }, link, line(makers), line(date));
}

function pageLinks(state, page, pages) {
  const link = (to, text, properties) => {
    const href = writeState({ ...state, page: to }) || "?";
    return make("a", { href, ...properties }, text);
  };
  const near = [1, page - 1, page, page + 1, pages].filter((n) => n >= 1 && n <= pages);
  return [
    page > 1 && link(page - 1, texts.previous, { rel: "prev" }),
    ...[...new Set(near)].flatMap((n, i, all) => [
      n - all[i - 1] > 1 && make("span", {}, "…"),
      link(n, number(n), n === page && { ariaCurrent: "page" }),
    ]),
    page < pages && link(page + 1, texts.next, { rel: "next" }),
  ].filter(Boolean);
}

function choices(state, labels, change) {
  const undo = (label, without) => {
    const onclick = () => {
      change(without);
      document.getElementById("results").focus({ preventScroll: true });
    };
    const name = make("span", { className: "unseen" }, `${texts.remove}: `);
    return make("button", { type: "button", onclick }, name, make("bdi", {}, label));
  };
  const { from, to } = state;
  return [
    ...FACETS.flatMap((facet) =>
      state[facet].map((key) =>
        undo(labels[facet]?.get(key) ?? key, { [facet]: state[facet].filter((k) => k !== key) }),
      ),
    ),
    (from !== null || to !== null) && undo(years(from, to), { from: null, to: null }),
    state.image && undo(texts.with_image, { image: false }),
  ].filter(Boolean);
}

export function showResults(state, results, change) {
  total.textContent = results.total ? counted(results.total) : texts.none;
  total.dataset.total = results.total;
  cards.replaceChildren(...results.cards.map(card));
  chosen.replaceChildren(...choices(state, results.labels, change));
  pager.replaceChildren(...pageLinks(state, results.page, results.pages));
  pager.hidden = results.pages < 2;
}

export function showFailure() {
  total.textContent = texts.failed;
  delete total.dataset.total;
  for (const list of [cards, pager]) list.replaceChildren();
}
