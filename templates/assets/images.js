// Replaces an image that a IIIF service refused with one that the service has.
// A build reads no info.json, so the size that a page asks for may be a guess.

const REQUEST = /^(.+)\/full\/\D*(\d*)[^/]*\/0\/default\.jpg$/;
const tried = new WeakSet();

async function replace(image) {
  const refused = image.src;
  const request = REQUEST.exec(refused);
  const frame = image.closest(".media-frame");
  const service = frame?.dataset.service ?? request?.[1];
  if (!service || image.srcset || tried.has(image)) return;
  tried.add(image);

  const { firstPicture, information, requests } = await import("./media/service.js");
  const width = Number(request?.[2]) || Number(image.getAttribute("width")) || 1200;
  const others = requests(service, await information(service), width);
  if (frame) others.push(frame.href);
  const found = await firstPicture(others.filter((address) => address !== refused));
  if (!found) return;
  image.src = found.src;
  if (frame?.href === refused) frame.href = found.src;
}

// The event does not bubble, and some images failed before this script ran.
document.addEventListener("error", ({ target }) => target.tagName === "IMG" && replace(target), true);
for (const image of document.images) {
  if (image.complete && image.currentSrc && !image.naturalWidth) replace(image);
}
