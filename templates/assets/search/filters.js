// The facets, each value with the number of results that it would give.

import { make, number, years } from "./wording.js";

const count = (n) => make("span", { className: "count" }, number(n));

// A keyboard user's place must survive new counts.
function refill(holder, elements) {
  const focused = holder.contains(document.activeElement) && document.activeElement;
  holder.replaceChildren(...elements);
  if (!focused) return;
  const controls = [...holder.querySelectorAll("input, button")];
  const same = controls.find((control) => control.value === focused.value) ?? controls[0];
  same?.focus({ preventScroll: true });
}

export function showCounts(state, { facets, periods, image }, change) {
  for (const [name, { values, more, isLong }] of Object.entries(facets)) {
    const group = document.querySelector(`[data-facet="${name}"]`);
    if (!group) continue; // a project's template may leave a facet out
    const narrow = group.querySelector(".narrow");
    const boxes = values.map(({ key, label, count: n }) => {
      const checked = state[name].includes(key);
      const box = make("input", { type: "checkbox", name, value: key, checked });
      return make("label", { className: "choice" }, box, make("span", {}, label), count(n));
    });
    refill(group.querySelector(".choices"), boxes);
    const button = group.querySelector(".more");
    if (!more && button === document.activeElement) boxes.at(-1)?.firstChild.focus();
    button.hidden = !more;
    narrow.hidden = !isLong && !narrow.value;
    group.hidden = !values.length && !narrow.value;
  }

  const dates = document.getElementById("years");
  dates.hidden = !periods;
  const buttons = (periods ?? []).map(({ from, to, count: n }) => {
    const properties = { type: "button", className: "choice", value: `${from} ${to}` };
    const onclick = () => change({ from, to });
    return make("button", { ...properties, onclick }, make("span", {}, years(from, to)), count(n));
  });
  refill(dates.querySelector(".choices"), buttons);

  const pictured = document.getElementById("pictured");
  pictured.hidden = image === null;
  pictured.querySelector(".count").textContent = number(image ?? 0);
}
