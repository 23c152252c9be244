// Keeps a visitor's own views and choice of columns in the browser, and word of slow summaries.

const VERSION = 1;

/** The native parameters that make up a view. */
const IN_A_VIEW = ["filters", "search", "sorts", "size", "fields", "density", "tz"];

/**
 * What is kept for one table, as JSON in localStorage.
 * @typedef {object} Stored
 * @property {number} version
 * @property {{name: string, query: string}[]} views each query has native parameters, with no prefix
 * @property {{shown: string[], hidden: string[]}} [columns] a column in neither list is new, and is as its author has it
 * @property {string} [density]
 */

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @param {string} table */
const pathOf = (table) => kit.tables.renderedAt(table).pathname;

/** One for /owners/7/visits and /owners/8/visits alike. @param {string} table */
const keyOf = (table) => `sprunje ${pathOf(table).replace(/(?<=\/)(\d+|[\da-f-]{24,})(?=\/|$)/gi, "*")} ${table}`;

/**
 * Gives nothing where there is no storage, or it holds a later release's format, which must be left alone.
 * @param {string} table
 * @returns {Stored | undefined}
 */
function read(table) {
  const empty = { version: VERSION, views: [] };
  try {
    const stored = JSON.parse(localStorage.getItem(keyOf(table)) ?? "null") ?? empty;
    return stored.version > VERSION ? undefined : Array.isArray(stored.views) ? stored : empty;
  } catch (error) {
    return error instanceof SyntaxError ? empty : undefined;
  }
}

/**
 * Says whether the change was kept.
 * @param {string} table
 * @param {(stored: Stored) => void} change
 */
function update(table, change) {
  const stored = read(table);
  if (!stored) return false;
  change(stored);
  try {
    localStorage.setItem(keyOf(table), JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} table */
const viewParameters = (table) => [...IN_A_VIEW, ...(kit.tables.factsOf(table).tools?.includes("view") ? ["view"] : [])];

/** @param {string} table */
function listViews(table) {
  const { named } = kit.tables;
  const { intended } = kit.visits;
  const list = document.getElementById(`${table}-saved-list`)?.querySelector("ul");
  const sets = [...viewParameters(table), ...kit.address.POSITION];
  const items = (read(table)?.views ?? []).map(({ name, query }) => {
    const url = kit.address.drop(intended(table), (each) => named(table, sets).includes(kit.address.baseOf(each)));
    new URLSearchParams(query).forEach((value, each) => url.searchParams.append(named(table, [each])[0], value));
    const link = Object.assign(document.createElement("a"), { href: url.href, textContent: name });
    const remove = Object.assign(document.createElement("button"), { type: "button", textContent: "×", className: "sprunje-move" });
    link.dataset.sprunjeLink = sets.join(" ");
    link.addEventListener("click", () => list?.parentElement?.hidePopover());
    remove.ariaLabel = list?.dataset.remove?.replace("{0}", () => name) ?? "";
    remove.addEventListener("click", () => {
      update(table, (stored) => (stored.views = stored.views.filter((view) => view.name !== name)));
      listViews(table);
      list?.parentElement?.querySelector("input")?.focus();
    });
    const item = document.createElement("li");
    item.append(link, remove);
    return item;
  });
  list?.replaceChildren(...items);
}

/** A name that is taken gets the new view. @param {HTMLFormElement} form */
function saveView(form) {
  const { factsOf, named, tableOf } = kit.tables;
  const { intended } = kit.visits;
  const table = tableOf(form);
  const input = form.querySelector("input");
  const name = input?.value.trim();
  if (!input || !name) return;
  const own = [...intended(table).searchParams].filter(([each]) => named(table, viewParameters(table)).includes(kit.address.baseOf(each)));
  const query = `${new URLSearchParams(own.map(([each, value]) => [each.slice(factsOf(table).prefix?.length), value]))}`;
  const kept = update(table, (stored) => (stored.views = [...stored.views.filter((view) => view.name !== name), { name, query }]));
  form.querySelector("p")?.remove();
  if (kept) input.value = "";
  else form.append(Object.assign(document.createElement("p"), { className: "sprunje-error", role: "alert", textContent: form.dataset.failed }));
  listViews(table);
}

/** @param {string} table */
const columnBoxes = (table) => [...(document.getElementById(`${table}-chooser-list`)?.querySelectorAll("input") ?? [])];

/** Keeps what the visitor has chosen here, and not what a link from somebody else holds. @param {Event} event */
function keepColumns(event) {
  const { table, cause } = /** @type {CustomEvent<import("./visits.js").Visit>} */ (event).detail;
  if (!cause?.matches(`th, [name$=fields], [data-sprunje-link=fields], [data-sprunje-link=density]`)) return;
  const [fields, density] = kit.tables.named(table, ["fields", "density"]).map((name) => kit.tables.renderedAt(table).searchParams.get(name));
  const shown = fields?.split(",") ?? [];
  update(table, (stored) => {
    if (cause.matches("[data-sprunje-link=density]")) stored.density = density ?? undefined;
    else stored.columns = fields ? { shown, hidden: columnBoxes(table).map(({ value }) => value).filter((name) => !shown.includes(name)) } : undefined;
  });
}

/** The tables that have been given their stored columns. @type {WeakSet<Element>} */
const restored = new WeakSet();

function restoreColumns() {
  const { named, tables } = kit.tables;
  const { go, intended } = kit.visits;
  for (const table of tables()) {
    const root = document.getElementById(table);
    if (!root || restored.has(root)) continue;
    restored.add(root);
    const { columns, density } = read(table) ?? {};
    const [fieldsName, densityName, viewName] = named(table, ["fields", "density", "view"]);
    const url = intended(table);
    const boxes = columnBoxes(table);
    const inView = viewParameters(table).includes("view") && url.searchParams.has(viewName);
    if (columns && boxes.length > 0 && !inView && !url.searchParams.has(fieldsName)) {
      const added = boxes.filter(({ checked, value }) => checked && !columns.hidden.includes(value)).map(({ value }) => value);
      const offered = columns.shown.filter((name) => boxes.some(({ value }) => value === name));
      url.searchParams.set(fieldsName, [...new Set([...offered, ...added])].join(","));
    }
    if (density && !url.searchParams.has(densityName)) url.searchParams.set(densityName, density);
    if (url.href !== intended(table).href) go({ url: url.href, table, history: "replace" });
  }
}

/** The paths whose summaries were slow when they were last fetched. @type {Set<string>} */
const slowPaths = new Set();

/** @param {string} table */
export const isSlow = (table) => slowPaths.has(pathOf(table));

/**
 * The cookie, whose value is its version, has the server send the page's rows first when it is next loaded.
 * @param {string} table
 * @param {boolean} slow
 */
export function setSlow(table, slow) {
  if (slow) slowPaths.add(pathOf(table));
  else slowPaths.delete(pathOf(table));
  if (slow || document.cookie.includes("sprunje-slow=")) {
    document.cookie = `sprunje-slow=1; path=${pathOf(table).split(";")[0]}; samesite=lax${slow ? "" : "; max-age=0"}`;
  }
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("click", ({ target }) => target instanceof Element && target.matches("[popovertarget$=-saved-list]") && listViews(kit.tables.tableOf(target)));
  document.addEventListener("submit", (event) => {
    if (!(event.target instanceof HTMLFormElement && event.target.hasAttribute("data-sprunje-save"))) return;
    event.preventDefault();
    saveView(event.target);
  });
  document.addEventListener("sprunje:updated", keepColumns);
  for (const type of ["sprunje:started", "htmx:load"]) {
    document.addEventListener(type, restoreColumns);
    document.addEventListener(type, () => kit.tables.tables().filter((table) => kit.tables.factsOf(table).summaries === "slow").forEach((table) => setSlow(table, true)));
  }
}
