// The zoom viewer. It and Leaflet load when a visitor first opens an image.

import { firstPicture, information, requests } from "./service.js";
import { SCALE, boundsOf, tileLayer, tilesOf } from "./tiles.js";

const MAGNIFICATION = 2; // the closest zoom, in CSS pixels for each pixel of the image

const dialog = document.querySelector(".viewer");
const stage = dialog.querySelector(".viewer-stage");
const caption = dialog.querySelector(".viewer-caption");
const leaflet = Promise.all([
  load("link", { rel: "stylesheet", href: new URL("../leaflet/leaflet.css", import.meta.url) }),
  load("script", { src: new URL("../leaflet/leaflet.js", import.meta.url) }),
]);

let views, current, map, bounds;
let turn = 0; // tells a slow answer that the visitor has moved on

/** Resolves, once the viewer is closed, to the index of the view that it showed last. */
export async function open(all, index) {
  await leaflet;
  views = all;
  dialog.showModal();
  show(index);
  await new Promise((closed) => dialog.addEventListener("close", closed, { once: true }));
  turn++;
  if (document.fullscreenElement) document.exitFullscreen();
  return current;
}

function load(tag, properties) {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement(tag), { onload, onerror }, properties));
  });
}

/** Addresses of an image without tiles, the largest that is known to exist first. */
function wholeAddresses({ href, dataset: { service } }, info) {
  if (!service) return [href];
  return info ? [...requests(service, info), href] : [href, ...requests(service)];
}

async function show(index) {
  const mine = ++turn;
  current = (index + views.length) % views.length;
  const frame = views[current].querySelector(".media-frame");
  const onPage = frame.querySelector("img");
  const credit = views[current].querySelector(".media-credit").cloneNode(true).childNodes;
  const place = document.createElement("span");
  place.textContent = `${current + 1} / ${views.length}`;
  caption.replaceChildren(...(views[1] ? [place] : []), ...credit);
  map ??= makeMap();
  map.eachLayer((layer) => layer.remove());
  stage.ariaBusy = true;

  const { service } = frame.dataset;
  const info = service && (await information(service));
  const isTiled = info && tilesOf(info);
  const quick = onPage.currentSrc || onPage.src;
  const whole = isTiled ? null : await firstPicture([...wholeAddresses(frame, info), quick]);
  if (mine !== turn) return;
  stage.ariaBusy = false;
  if (!isTiled && !whole) return caption.append(caption.dataset.failed);

  bounds = boundsOf(whole ?? info);
  fit();
  // Under the tiles, the page's own image shows at once and hides their seams.
  L.imageOverlay(whole?.src ?? quick, bounds, { alt: onPage.alt, pane: "tilePane" }).addTo(map);
  if (isTiled) tileLayer(service, info).addTo(map);
}

function makeMap() {
  const moves = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  const made = L.map(stage, {
    crs: L.CRS.Simple,
    zoomSnap: 0,
    wheelPxPerZoomLevel: 40,
    maxBoundsViscosity: 0.8,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
    zoomAnimation: moves,
    fadeAnimation: moves,
    inertia: moves,
  });
  new ResizeObserver(() => {
    if (!dialog.open || !bounds) return;
    if (made.getZoom() - made.getMinZoom() < 0.01) fit();
    else setLimits();
  }).observe(stage);
  // Leaflet listens to keys only once it has seen the focus arrive, and the dialog gave it earlier.
  stage.blur();
  stage.focus();
  return made;
}

function setLimits() {
  map.invalidateSize({ animate: false });
  const { x, y } = map.getSize();
  const closest = Math.log2(MAGNIFICATION / SCALE);
  const fitting = Math.log2(Math.min(x / bounds.getEast(), y / -bounds.getSouth()));
  // Set directly: Leaflet's setters would start a zoom of their own.
  Object.assign(map.options, { minZoom: Math.min(fitting, closest - 1), maxZoom: closest });
}

function fit() {
  map.setMaxBounds(null);
  setLimits();
  map.setView(bounds.getCenter(), map.getMinZoom(), { reset: true });
  map.setMaxBounds(bounds);
}

const actions = {
  previous: () => show(current - 1),
  next: () => show(current + 1),
  in: () => bounds && map.zoomIn(),
  out: () => bounds && map.zoomOut(),
  fit: () => bounds && fit(),
  // A dialog may not itself fill the screen, but its content may.
  screen: async () => {
    if (document.fullscreenElement) return document.exitFullscreen();
    await dialog.querySelector(".viewer-screen").requestFullscreen();
  },
  close: () => dialog.close(),
};
const keys = { PageUp: "previous", PageDown: "next", 0: "fit", f: "screen" };

dialog.querySelector("[data-action=screen]").hidden = !document.fullscreenEnabled;
dialog.addEventListener("click", (event) => {
  actions[event.target.closest("[data-action]")?.dataset.action]?.();
});
dialog.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  // Leaflet has the arrows, plus and minus while the image has the focus.
  const zoom = event.target === stage ? {} : { "+": "in", "=": "in", "-": "out" };
  const action = keys[event.key] ?? zoom[event.key];
  if (!action) return;
  event.preventDefault();
  actions[action]();
});
