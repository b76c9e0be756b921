// An image as Leaflet layers. Zoom 0 shows a service's finest tiles.

import { endOf, isVersion3 } from "./service.js";

// CSS pixels for each pixel of a tile. Under 1, so that no zoom between two levels is blurred.
export const SCALE = devicePixelRatio > 1.5 ? 0.5 : 0.75;

export function boundsOf({ width, height }) {
  return L.latLngBounds([-height * SCALE, 0], [0, width * SCALE]);
}

/** The tiles that a service lists or can make, and else null. */
export function tilesOf(info) {
  if (info.tiles?.length) return info.tiles[0];
  const makesAnyRegion = /level[12]/.test(JSON.stringify(info.profile));
  return makesAnyRegion ? { width: 512, scaleFactors: [1, 2, 4, 8, 16, 32, 64] } : null;
}

export function tileLayer(service, info) {
  const { width: across, height: down = across, scaleFactors } = tilesOf(info);
  const layer = L.gridLayer({
    tileSize: L.point(across * SCALE, down * SCALE),
    bounds: boundsOf(info),
    minZoom: -Infinity,
    minNativeZoom: -Math.log2(Math.max(...scaleFactors)),
    maxNativeZoom: -Math.log2(Math.min(...scaleFactors)),
    updateWhenIdle: false,
    updateWhenZooming: false,
    pane: "overlayPane",
  });
  layer.createTile = ({ x: column, y: row, z }, done) => {
    const factor = 2 ** -z;
    const [x, y] = [column * across * factor, row * down * factor];
    const w = Math.min(across * factor, info.width - x);
    const h = Math.min(down * factor, info.height - y);
    const region = w === info.width && h === info.height ? "full" : `${x},${y},${w},${h}`;
    const size = `${Math.ceil(w / factor)},${isVersion3(info) ? Math.ceil(h / factor) : ""}`;

    // Leaflet gives every tile the same size, so one at the edge lies inside a box of that size.
    const tile = document.createElement("div");
    const image = tile.appendChild(new Image());
    image.alt = "";
    image.style.width = `${(w / factor) * SCALE}px`;
    image.style.height = `${(h / factor) * SCALE}px`;
    image.onload = () => done(null, tile);
    image.onerror = () => done(new Error(image.src), tile);
    image.src = `${service}/${region}/${size}/${endOf(info)}`;
    return tile;
  };
  return layer;
}
