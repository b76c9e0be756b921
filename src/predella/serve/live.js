// Reloads the page after each good edit or build, and shows what the last build found.

const here = new URL(import.meta.url);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

// In a shadow tree, the site's styles and these cannot disturb each other.
const holder = make("predella-problems");
const panel = make("details");
const summary = make("summary");
const text = make("pre", { tabIndex: 0 });
panel.append(summary, text);
holder.attachShadow({ mode: "open" })
  .append(make("link", { rel: "stylesheet", href: new URL("live.css", here) }), panel);

let shown;

function show(status) {
  summary.textContent = status.summary;
  text.textContent = status.details;
  panel.open = status.failed;
  panel.classList.toggle("failed", status.failed);
  panel.setAttribute("role", status.failed ? "alert" : "status");
  if (status.summary) document.body.append(holder);
  else holder.remove();
}

// Asking now and then holds no connection open; a browser allows only six for all its tabs.
async function ask() {
  try {
    const answer = await (await fetch(new URL("status", here))).text();
    const status = JSON.parse(answer);
    if (`?${status.edition}` !== here.search) return location.reload();
    if (answer !== shown) show(status);
    shown = answer;
    setTimeout(ask, 250);
  } catch {
    setTimeout(ask, 3000); // the preview has stopped, and may be started again
  }
}

ask();
