// The views of an object. They scroll and link without this; it adds the way into the viewer.

import "../images.js"; // for a project whose own base.html lacks it

const row = document.querySelector(".media-views");
const views = [...row.children];
const thumbnails = [...document.querySelectorAll(".media-strip a")];
const jump = document.querySelector(".media-jump select"); // only a long series has it

function scrollToView(index) {
  row.scrollBy(views[index].getBoundingClientRect().left - row.getBoundingClientRect().left, 0);
}

function markView(index) {
  thumbnails.forEach((link, n) => link.setAttribute("aria-current", n === index));
  if (jump) {
    jump.selectedIndex = index;
    // The keyboard need not pass through every page of a book to reach the text below it.
    views.forEach((view, n) => (view.inert = n !== index));
  }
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
      if (jump) markView(last);
      views[last].querySelector(".media-frame").focus({ preventScroll: true });
    } catch {
      location.assign(frame.href);
    }
  });
});

if (jump) {
  views.forEach((view, index) => {
    const [place, label] = [`${index + 1} / ${views.length}`, view.querySelector(".media-title")?.textContent];
    jump.add(new Option(label && label !== `${index + 1}` ? `${place}: ${label}` : place));
    thumbnails[index].tabIndex = -1;
  });
  jump.addEventListener("change", () => scrollToView(jump.selectedIndex));
  jump.closest("p").hidden = false;
}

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
