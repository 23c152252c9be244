// Fetches and shows the tables' next state. From the moment a change is made, every form, link and
// export builds on it, though its reply may still be on its way.

/** How long a visit that was expected to be quick may take, before its rows are asked for alone. */
const PATIENCE = 600;

/** The parameters that change no count, facet or total. */
const SAME_SUMMARIES = ["page", "after", "before", "sorts", "size", "density", "edit", "selected"];

/**
 * @typedef {object} Visit
 * @property {string} url
 * @property {string} table the id of the table that was used
 * @property {"push" | "replace" | "none"} history
 * @property {Element} [cause] the link or control that was used, which is to stay where it is
 * @property {Element} [typing] the input whose text must be left alone
 * @property {Visit} [resumes] the failed post that this one fetches the page for
 * @property {{target: string, body: URLSearchParams}} [post]
 */

/** @type {import("./sprunje.js").Kit} */
let kit;

/**
 * For each URL that tables come from, the visit that was last asked for, while it is waiting, under
 * way or failed.
 * @type {Map<string, {visit: Visit, cancel: () => void, failed?: boolean}>}
 */
const wanted = new Map();

/** What is to be done, by the element that asked for it, once a URL's visit has been shown. @type {Map<string, {cause: Element, task: () => void}[]>} */
const waiting = new Map();

/** The URLs whose tables show rows with the summaries of an earlier state. @type {Set<string>} */
const ahead = new Set();

/** The input that made the current history entry: more typing there replaces it. @type {Element | undefined} */
let lastTyped;
let shown = new URL(location.href);

/** The state that a table is on its way to, or else is in. @param {string} table */
export const intended = (table) => new URL(wanted.get(kit.tables.keyOfUrl(table))?.visit.url ?? kit.tables.urlOf(table));

/** The visit that a table waits for, or that has failed. @param {string} table */
export const pending = (table) => wanted.get(kit.tables.keyOfUrl(table));

/**
 * Puts a task off until the table's visit has been shown. If that fails, the task is dropped.
 * @param {string} table
 * @param {Element} cause
 * @param {() => void} task
 */
export function afterwards(table, cause, task) {
  waiting.set(kit.tables.keyOfUrl(table), [...(waiting.get(kit.tables.keyOfUrl(table)) ?? []), { cause, task }]);
}

/**
 * While a form is being posted, whose answer must not be lost, puts a task off and says so. A control
 * that is used twice meanwhile counts once.
 * @param {Element} cause
 * @param {() => void} task
 */
export function waitsForPost(cause, task) {
  const table = kit.tables.tableOf(cause);
  const current = pending(table);
  if (!current?.visit.post || current.failed) return false;
  if (cause.matches("input, select")) current.visit.typing = cause;
  if (![current.visit, ...(waiting.get(kit.tables.keyOfUrl(table)) ?? [])].some((each) => each.cause === cause)) afterwards(table, cause, task);
  return true;
}

/**
 * Shows another URL's tables. Only the latest visit counts, so a slow reply cannot undo a newer one.
 * @param {Visit} visit
 */
export function go(visit, delay = 0) {
  const { keyOfUrl, partsOf, showBusy } = kit.tables;
  const { table } = visit;
  if (partsOf(document).filter(({ id }) => id === table).length > 1) {
    throw new Error(`The page has ${table} more than once. Give each copy a prefix of its own.`);
  }
  if (pending(table)?.visit.post && !pending(table)?.failed) return;
  const acts = visit.post?.target.endsWith(".selection");
  let reason = acts ? "unknown" : visit.post ? "unsent" : "failed";
  const failed = () => {
    const current = wanted.get(keyOfUrl(table));
    const failure = document.getElementById(`${table}-failure`);
    const text = failure?.querySelector("span");
    const button = failure?.querySelector("button");
    if (current) current.failed = true;
    waiting.delete(keyOfUrl(table));
    button?.replaceChildren(button.dataset[acts ? "refresh" : "retry"] ?? "");
    showBusy(table, false);
    text?.replaceChildren(text.dataset[reason] ?? "");
    failure?.removeAttribute("hidden");
    kit.links.retarget(table);
  };
  document.getElementById(`${table}-done`)?.remove();
  wanted.get(keyOfUrl(table))?.cancel();
  wanted.set(keyOfUrl(table), { visit, cancel: kit.requests.schedule(delay, (signal) => load(visit, signal, (known) => (reason = known)), failed) });
  kit.links.retarget(table);
}

/**
 * Asks for no summary that the page has already, and for the rows first where summaries are slow.
 * @param {Visit} visit
 * @param {AbortSignal} signal
 * @param {(reason: string) => void} explain takes the cause of a failure that is about to be thrown
 */
async function load(visit, signal, explain) {
  const { factsOf, keyOfUrl, named, renderedAt, showBusy, tables } = kit.tables;
  const { table } = visit;
  const key = keyOfUrl(table);
  const { essence, drop, baseOf } = kit.address;
  const [from, to] = [renderedAt(table), new URL(visit.url)];
  const same = (/** @type {string[]} */ ...ignored) => essence(from, ignored) === essence(to, ignored);
  const columns = (/** @type {URL} */ url) => drop(new URL(url), (name) => !named(table, ["fields", "view"]).includes(baseOf(name))).search;
  const { summaries } = factsOf(table);
  // This visit ends the request that another table of the page has made for its own.
  const lacking = tables().some((each) => keyOfUrl(each) === key && factsOf(each).summaries === "lacking");
  const whole = visit.post || ahead.has(key) || lacking || same() || !same(...named(table, SAME_SUMMARIES));
  let finished = false;
  /** @type {string | undefined} */
  let rowsShown;
  const rowsIn = (/** @type {Document} */ page) => page.getElementById(`${table}-scroller`)?.querySelector("tbody");
  const rowsFirst = async () => {
    const page = await kit.requests.fetchPage(visit, "rows", signal, explain);
    if (finished || !page) return;
    rowsShown = rowsIn(page)?.innerHTML;
    explain("summaries");
    show(page, visit, false);
    showBusy(table, true);
    document.getElementById(`${table}-grid`)?.toggleAttribute("data-ahead", true);
    kit.links.retarget(table);
  };
  showBusy(table, true);
  if (!visit.post && !same() && columns(from) === columns(to)) {
    if (summaries || ahead.has(key) || (whole && kit.stored.isSlow(table))) await rowsFirst();
    else setTimeout(() => finished || signal.aborted || rowsFirst().catch(() => {}), PATIENCE);
  }
  const rest = (/** @type {AbortSignal} */ until) => kit.requests.fetchPage(visit, whole ? "all" : "counted", signal, explain, until);
  const slow = rowsShown !== undefined || lacking;
  const page = await (slow && !visit.post ? kit.requests.inTurn(key, signal, rest) : rest(signal)).finally(() => (finished = true));
  if (!page) return;
  // The visitor may be using the rows by now.
  if (rowsIn(page)?.innerHTML === rowsShown) rowsIn(page)?.setAttribute("data-sprunje-keep", "");
  wanted.delete(key);
  show(page, visit, true);
  if (whole) kit.stored.setSlow(table, factsOf(table).summaries === "slow");
  document.getElementById("sprunje-status")?.replaceChildren(factsOf(table).announcement ?? "");
  // A question comes first, and what was clicked before it was asked no longer counts.
  if (document.getElementById(`${table}-question`)) waiting.delete(key);
  while (!wanted.has(key) && waiting.get(key)?.length) waiting.get(key)?.shift()?.task();
}

/**
 * @param {Document} page
 * @param {Visit} visit
 * @param {boolean} last false if its summaries are still to come
 */
function show(page, visit, last) {
  const { keyOfUrl, ownsAddress, partsOf, renderedAt, successorOf } = kit.tables;
  const { table } = visit;
  const focused = document.activeElement;
  const inHistory = visit.history !== "none" && ownsAddress(table);
  const release = kit.layout.hold(visit, renderedAt(table));
  const typing = kit.dates.unfinished() ?? visit.typing ?? (visit.cause?.matches("[type=checkbox]") ? visit.cause : undefined);
  if (!visit.post) kit.editing.carryInto(page);
  // Every table's links hold the whole URL, so all are updated.
  for (const part of partsOf(document)) {
    const fresh = page.getElementById(part.id);
    if (!fresh) continue;
    kit.morph.morph(part, fresh, typing);
    Reflect.get(window, "htmx")?.process?.(part);
  }
  release();
  if (focused && focused !== document.body && focused !== document.activeElement) {
    const same = successorOf(focused);
    const target = same instanceof HTMLElement && same.checkVisibility() ? same : document.getElementById(`${table}-scroller`);
    target?.focus({ preventScroll: true });
  }
  if (inHistory) remember(visit);
  if (last) ahead.delete(keyOfUrl(table));
  else ahead.add(keyOfUrl(table));
  shown = new URL(location.href);
  document.getElementById(table)?.dispatchEvent(new CustomEvent("sprunje:updated", { bubbles: true, detail: visit }));
}

/** @param {Visit} visit */
function remember(visit) {
  const url = new URL(kit.tables.factsOf(visit.table).url ?? visit.url, location.href);
  url.search = url.search.slice(1); // Drops a lone question mark.
  url.hash = location.hash;
  if (visit.history === "replace" || (visit.typing && visit.typing === lastTyped)) {
    history.replaceState(history.state, "", url);
  } else if (url.href !== location.href) {
    const entry = { sprunje: visit.table };
    history.replaceState(history.state ?? entry, "");
    history.pushState(entry, "", url);
    lastTyped = visit.typing;
  }
  // Its summaries may yet follow, which is no further step back.
  visit.history = "replace";
}

/**
 * Moves a table to a state that needs no new markup.
 * @param {string} table
 * @param {URL} url
 */
export function amend(table, url) {
  const { factsOf, keyOfUrl, ownsAddress } = kit.tables;
  const current = wanted.get(keyOfUrl(table));
  if (current?.visit.post && !current.failed) return;
  if (current) return go({ url: url.href, table, history: current.visit.history, typing: current.visit.typing });
  if (ownsAddress(table)) history.replaceState(history.state, "", url);
  factsOf(table).amended = url.href;
  shown = new URL(location.href);
  kit.links.retarget(table);
}

/** Drops the visits of tables that something else is about to take off the page. @param {Node} within */
function abandon(within) {
  wanted.forEach(({ visit, cancel }, key) => {
    if (!within.contains(document.getElementById(visit.table))) return;
    cancel();
    wanted.delete(key);
    kit.requests.forget(key);
    kit.tables.showBusy(visit.table, false);
  });
}

/** @param {PopStateEvent} event */
function onBack({ state }) {
  const { keyOfUrl, partsOf, tableOf } = kit.tables;
  const table = state?.sprunje ?? partsOf(document).map(tableOf).find((id) => !keyOfUrl(id));
  const moved = location.pathname !== shown.pathname;
  lastTyped = undefined;
  if (state?.htmx) {
    // htmx brings the whole page back.
    abandon(document);
    shown = new URL(location.href);
  } else if (state?.sprunje && (moved || !document.getElementById(table))) {
    location.reload();
  } else if (table && (wanted.has(keyOfUrl(table)) || location.search !== shown.search)) {
    go({ url: location.href, table, history: "none" });
  }
}

/** Tidies the address of a table that has just come, and fetches the summaries that it came without. */
function complete() {
  const { factsOf, keyOfUrl, named, tables } = kit.tables;
  for (const table of tables()) {
    const [done] = named(table, ["done"]);
    if (factsOf(table).tools?.includes("done") && intended(table).searchParams.has(done)) {
      amend(table, kit.address.drop(intended(table), (name) => name === done));
    }
    if (factsOf(table).summaries === "lacking" && !wanted.has(keyOfUrl(table))) go({ url: intended(table).href, table, history: "none" });
  }
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("htmx:beforeCleanupElement", ({ target }) => target instanceof Element && abandon(target));
  for (const type of ["htmx:pushedIntoHistory", "htmx:replacedInHistory"]) {
    document.addEventListener(type, () => (shown = new URL(location.href)));
  }
  for (const type of ["sprunje:started", "htmx:load"]) document.addEventListener(type, complete);
  window.addEventListener("popstate", onBack);
}
