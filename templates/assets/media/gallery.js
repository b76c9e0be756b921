// The views of an object. They scroll and link without this; it adds the way into the viewer.

import "../images.js"; // for a project whose own base.html lacks it

const row = document.querySelector(".media-views");
const views = [...row.children];
const thumbnails = [...document.querySelectorAll(".media-strip a")];

function scrollToView(index) {
  row.scrollBy(views[index].getBoundingClientRect().left - row.getBoundingClientRect().left, 0);
}

function markView(index) {
  thumbnails.forEach((link, n) => link.setAttribute("aria-current", n === index));
  const strip = thumbnails[index].closest("ol");
  strip.scrollLeft = thumbnails[index].offsetLeft - strip.clientWidth / 2;
}

function onPlainClick(link, act) {
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    act();
  });
}

views.forEach((view, index) => {
  const frame = view.querySelector(".media-frame");
  onPlainClick(frame, async () => {
    try {
      const viewer = await import("./viewer.js");
      const last = await viewer.open(views, index);
      scrollToView(last);
      views[last].querySelector(".media-frame").focus({ preventScroll: true });
    } catch {
      location.assign(frame.href);
    }
  });
});

if (thumbnails.length) {
  // Following the link would scroll the whole page as well.
  thumbnails.forEach((link, index) => onPlainClick(link, () => scrollToView(index)));
  const watcher = new IntersectionObserver(
    (entries) => {
      const shown = entries.find((entry) => entry.intersectionRatio > 0.5);
      if (shown) markView(views.indexOf(shown.target));
    },
    { root: row, threshold: 0.6 },
  );
  views.forEach((view) => watcher.observe(view));
}
