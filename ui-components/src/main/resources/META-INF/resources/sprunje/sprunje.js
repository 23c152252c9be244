// Updates Sprunje's tables and dropdowns in place. Everything works without it, by page loads.
// Each job has a module. They reach one another through the kit and not by imports, which would lose
// the version in this file's URL, and so mix a cached release with a new one.

/**
 * @typedef {object} Kit
 * @property {typeof import("./address.js")} address
 * @property {typeof import("./columns.js")} columns
 * @property {typeof import("./controls.js")} controls
 * @property {typeof import("./dates.js")} dates
 * @property {typeof import("./dropdowns.js")} dropdowns
 * @property {typeof import("./editing.js")} editing
 * @property {typeof import("./layout.js")} layout
 * @property {typeof import("./links.js")} links
 * @property {typeof import("./morph.js")} morph
 * @property {typeof import("./posts.js")} posts
 * @property {typeof import("./requests.js")} requests
 * @property {typeof import("./selection.js")} selection
 * @property {typeof import("./stored.js")} stored
 * @property {typeof import("./tables.js")} tables
 * @property {typeof import("./visits.js")} visits
 */

const NAMES = ["address", "tables", "requests", "morph", "visits", "links", "posts", "layout", "dates", "controls", "columns", "selection", "editing", "stored", "dropdowns"];

/** @returns {Promise<Kit>} */
async function load() {
  const loaded = await Promise.all(NAMES.map((name) => import(import.meta.url.replace(/sprunje(?=\.js(\?[^?]*)?$)/, name))));
  const kit = /** @type {Kit} */ (Object.fromEntries(NAMES.map((name, place) => [name, loaded[place]])));
  loaded.forEach((module) => module.start?.(kit));
  document.documentElement.classList.add("sprunje-js");
  document.dispatchEvent(new Event("sprunje:started"));
  return kit;
}

// Where each page serves this file, htmx can load it again from another URL. Only the first starts.
const STARTED = Symbol.for("sprunje");
if (!Reflect.has(document, STARTED)) Reflect.set(document, STARTED, load());

/** @type {Promise<Kit>} */
export const ready = Reflect.get(document, STARTED);
