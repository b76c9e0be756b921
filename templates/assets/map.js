// Draws the page's list of places on a map. The list stays, as the map's plain alternative.

const { L } = window;
const frame = document.getElementById("map");
const { tiles, credit, creditUrl, several } = frame.dataset;
const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;

function pin(objects, label) {
  const html = document.createElement("span");
  html.textContent = objects ? objects.toLocaleString(document.documentElement.lang) : "";
  html.setAttribute("role", "img");
  html.setAttribute("aria-label", label);
  const size = 30 + 7 * Math.floor(Math.log10(objects || 1));
  return L.divIcon({ html, className: "pin", iconSize: [size, size] });
}

const map = L.map(frame, { zoomControl: false, scrollWheelZoom: false, zoomAnimation: !isCalm });
L.control.zoom({ zoomInTitle: frame.dataset.in, zoomOutTitle: frame.dataset.out }).addTo(map);
const creditLine = document.createElement(creditUrl ? "a" : "span");
creditLine.textContent = credit;
if (creditUrl) creditLine.href = creditUrl;
map.attributionControl.setPrefix(false);
L.tileLayer(tiles, { attribution: creditLine.outerHTML, maxZoom: 18 }).addTo(map);

const clusters = L.markerClusterGroup({
  showCoverageOnHover: false,
  animate: false,
  maxClusterRadius: 56,
  iconCreateFunction(cluster) {
    const markers = cluster.getAllChildMarkers();
    const objects = markers.reduce((sum, marker) => sum + marker.options.objects, 0);
    return pin(objects, several.replace("{count}", markers.length));
  },
});
const markers = [...document.querySelectorAll("#places [data-point]")].map((item) => {
  const objects = Number(item.dataset.objects);
  const options = { objects, icon: pin(objects, item.textContent) };
  return L.marker(item.dataset.point.split(" ").map(Number), options).bindPopup(() => {
    const content = document.createElement("p");
    content.append(...item.cloneNode(true).childNodes);
    return content;
  });
});
map.fitBounds(L.latLngBounds(markers.map((marker) => marker.getLatLng())), { padding: [48, 48], maxZoom: 12 });
map.addLayer(clusters.addLayers(markers));
