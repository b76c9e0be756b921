// What a IIIF image service can give, whatever its version and its level.

/** The service's info.json, or null if this page may not read it. */
export async function information(service) {
  try {
    const url = new URL(`${service}/info.json`, location);
    // The Content Security Policy lets us read another site only by HTTPS.
    if (url.origin !== location.origin) url.protocol = "https:";
    const info = await (await fetch(url, { signal: AbortSignal.timeout(8000) })).json();
    return info.width > 0 && info.height > 0 ? info : null;
  } catch {
    return null;
  }
}

export const isVersion3 = (info) => info.type === "ImageService3";

/** The end of a request. Version 1 has another name for the usual colours. */
export const endOf = (info) => (/image-api\//.test(info.profile) ? "0/native.jpg" : "0/default.jpg");

const makesAnySize = (info) => /level[12]|"sizeByW"/.test(JSON.stringify(info));

/** Addresses of the whole picture at about this width, the most promising first. */
export function requests(service, info, width = Infinity) {
  const at = (size, region = "full") => `${service}/${region}/${size}/${endOf(info ?? {})}`;
  if (!info) return [at("max"), at("full")];

  // Version 2 lists a size as `w,h`, but a folder of files has it under its canonical `w,`.
  const spellings = ({ width: w, height: h }, region) =>
    (isVersion3(info) ? [`${w},${h}`, `${w},`] : [`${w},`, `${w},${h}`]).map((s) => at(s, region));
  const listed = [...(info.sizes ?? [])].sort((a, b) => a.width - b.width);
  const enough = listed.find((size) => size.width >= width);
  const found = [];
  if (makesAnySize(info) && width < info.width) found.push(at(`${width},`));
  if (enough) found.push(...spellings(enough));
  found.push(...(isVersion3(info) ? ["max", "full"] : ["full", "max"]).map((size) => at(size)));
  if (listed.length) found.push(...spellings(listed.at(-1)));

  // Some folders hold nothing but tiles, of which the coarsest covers the picture.
  const { width: across, height: down = across, scaleFactors = [] } = info.tiles?.[0] ?? {};
  const covers = (factor) => across * factor >= info.width && down * factor >= info.height;
  const factor = Math.min(...scaleFactors.filter(covers));
  if (factor < Infinity) {
    const tile = { width: Math.ceil(info.width / factor), height: Math.ceil(info.height / factor) };
    found.push(...spellings(tile), ...spellings(tile, `0,0,${info.width},${info.height}`));
  }
  return found;
}

/** The first of these addresses that gives a picture, as a loaded image, or else null. */
export async function firstPicture(addresses) {
  for (const src of new Set(addresses)) {
    const image = new Image();
    const isLoaded = await new Promise((resolve) => {
      Object.assign(image, { onload: () => resolve(true), onerror: () => resolve(false), src });
    });
    if (isLoaded) return image;
  }
  return null;
}
