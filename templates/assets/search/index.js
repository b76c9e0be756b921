// The files of one build's index, each fetched once and only when it is needed.

import { entries, steps } from "./postings.js";

const FORMAT = 1;
const MOST_AHEAD = 100_000; // objects; their index is about 4 MB compressed

async function fetched(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response.json();
}

function usualKey(label) {
  return label.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");
}

function wordRows({ keys, postings }) {
  return keys.map((key, n) => ({ key, postings: postings[n] }));
}

function valueRows({ keys, labels, postings }) {
  return keys.map((key, n) => ({
    key: key ?? usualKey(labels[n]),
    label: labels?.[n],
    objects: entries(postings[n]),
  }));
}

export class Index {
  #folder;
  #manifest;
  #cache;
  #files = new Map();

  // `cache` is "no-cache" or "reload": the manifest is the one file whose name does not change.
  static async open(folder, cache) {
    const manifest = await fetched(`${folder}index.json`, { cache });
    if (manifest.format !== FORMAT) throw new Error("this script is not of the index's version");
    return new Index(folder, manifest, cache === "reload" ? cache : "force-cache");
  }

  constructor(folder, manifest, cache) {
    this.#folder = folder;
    this.#manifest = manifest;
    this.#cache = cache;
    this.size = manifest.size;
  }

  #file(name, read = (content) => content) {
    if (!this.#files.has(name)) {
      const url = `${this.#folder}data/${name}.json`;
      const file = fetched(url, { cache: this.#cache }).then(read);
      this.#files.set(name, file);
      file.catch(() => this.#files.delete(name));
    }
    return this.#files.get(name);
  }

  // The rows whose key begins with `prefix`, or else only the row of that very key.
  async rows(table, prefix = "", { whole = false } = {}) {
    const fits = (key) => (whole ? key === prefix : key.startsWith(prefix));
    const shards = this.#manifest.tables[table].filter(([first], n, all) => {
      return fits(first) || (first < prefix && (n + 1 === all.length || prefix < all[n + 1][0]));
    });
    const read = table === "words" ? wordRows : valueRows;
    const found = await Promise.all(shards.map(([, name]) => this.#file(name, read)));
    return [].concat(...(prefix ? found.map((rows) => rows.filter((row) => fits(row.key))) : found));
  }

  async spans() {
    return (await this.rows("years")).map(({ key, objects }) => {
      const [first, last] = key.split(" ").map(Number);
      return { first, last, objects };
    });
  }

  byTitle() {
    return this.#file(this.#manifest.byTitle, steps);
  }

  // Fetches a few more files, so that later questions need not wait for the network.
  // Says whether there were any. A collection too large for that is left alone.
  async fetchAhead() {
    const { tables, blocks } = this.#manifest;
    const all = [...tables.words.map(([, name]) => [name, wordRows]), ...blocks.map((n) => [n])];
    const next = this.size > MOST_AHEAD ? [] : all.filter(([name]) => !this.#files.has(name));
    await Promise.all(next.slice(0, 6).map(([name, read]) => this.#file(name, read)));
    return next.length > 0;
  }

  async card(object) {
    const { blocks, blockSize } = this.#manifest;
    const block = await this.#file(blocks[Math.floor(object / blockSize)]);
    const [path, title, makers, date, thumbnail] = block[object % blockSize];
    return { path, title, makers, date, thumbnail };
  }
}
