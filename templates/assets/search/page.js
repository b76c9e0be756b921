// The search page: the address is the state, and the worker answers it.

import { showCounts } from "./filters.js";
import { showFailure, showResults } from "./results.js";
import { FACETS, readState, writeState } from "./state.js";
import { typedYear, yearTyped } from "./wording.js";

const MORE_VALUES = 30;
const form = document.getElementById("search");
const folder = new URL(form.dataset.index, location).href;
const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
const views = Object.fromEntries(FACETS.map((facet) => [facet, {}]));
const { q, from, to, image, sort } = form.elements;

let state;
let latest = 0;
let isTyping = false; // all the letters of one query are one step back

function ask() {
  form.dataset.state = "asking";
  worker.postMessage({ id: ++latest, folder, state, views });
}

function follow() {
  state = readState(location.search);
  if (q.value !== state.q) q.value = state.q;
  from.value = typedYear(state.from);
  to.value = typedYear(state.to);
  image.checked = state.image;
  sort.value = state.sort;
  for (const link of document.querySelectorAll(".languages a")) link.search = location.search;
  ask();
}

function change(changes, typing = false) {
  const query = writeState({ ...state, page: 1, ...changes });
  if (query !== location.search) {
    history[typing && isTyping ? "replaceState" : "pushState"](null, "", location.pathname + query);
  }
  isTyping = typing;
  follow();
}

worker.onerror = showFailure;
worker.onmessage = ({ data: { id, results, counts, failure } }) => {
  if (id !== latest) return;
  if (results) showResults(state, results, change);
  if (counts) showCounts(state, counts, change);
  if (failure) showFailure();
  form.dataset.state = counts || failure ? "done" : "counting";
};

const facetOf = (element) => element.closest("[data-facet]")?.dataset.facet;

form.addEventListener("input", ({ target }) => {
  if (target === q) change({ q: q.value }, true);
  else if (target.matches(".narrow")) {
    views[facetOf(target)].find = target.value;
    ask();
  }
});

form.addEventListener("change", ({ target }) => {
  const { name, value, checked } = target;
  if (target === sort) change({ sort: value });
  else if (target === image) change({ image: checked });
  else if (target === from || target === to) change({ [name]: yearTyped(value) });
  else if (FACETS.includes(name)) {
    change({ [name]: [...state[name].filter((key) => key !== value), ...(checked ? [value] : [])] });
  }
});

form.addEventListener("click", (event) => {
  const more = event.target.closest(".more");
  const page = event.target.closest("#pager a");
  if (more) {
    const view = views[facetOf(more)];
    view.limit = (view.limit ?? 0) + MORE_VALUES;
    ask();
  } else if (page && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    change({ page: readState(page.search).page });
    document.getElementById("results").focus({ preventScroll: true });
    document.getElementById("results").scrollIntoView();
  }
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  isTyping = false;
  if (matchMedia("(pointer: coarse)").matches) q.blur(); // puts a phone's keyboard away
});

addEventListener("popstate", () => {
  isTyping = false;
  follow();
});

document.getElementById("filters").open = matchMedia("(min-width: 56.01rem)").matches;
follow();
