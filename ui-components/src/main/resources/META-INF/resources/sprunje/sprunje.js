// Updates Sprunje's tables and dropdowns in place. Everything works without it, by page loads.

const TYPING_PAUSE = 250;

/** How containers refuse a URL that is too long, and a length below which that is not the cause. */
const TOO_LONG = { statuses: [400, 414, 431], from: 2000 };

/**
 * @typedef {object} Visit
 * @property {string} url
 * @property {string} table the id of the table that was used
 * @property {"push" | "replace" | "none"} history
 * @property {Element} [typing] the input whose text must be left alone
 */

/**
 * For each URL that tables come from, the visit that was last asked for, while it is waiting, under
 * way or failed.
 * @type {Map<string, {visit: Visit, cancel: () => void}>}
 */
const wanted = new Map();
/** The input that made the current history entry: more typing there replaces it. @type {Element | undefined} */
let lastTyped;
let shown = new URL(location.href);

/**
 * Runs a task after a delay, and returns what cancels it and its request.
 * @param {number} delay
 * @param {(signal: AbortSignal) => Promise<void>} task
 * @param {() => void} onFailure not called for a cancelled task
 */
function schedule(delay, task, onFailure) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => task(signal).catch(() => signal.aborted || onFailure()), delay);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}

/** @param {ParentNode} page */
const partsOf = (page) => [...page.querySelectorAll("[data-sprunje][id]")];

/**
 * The path from which htmx has loaded a table into the page, or nothing for one of the page's own.
 * @param {string} table
 */
const pathOf = (table) => document.getElementById(table)?.dataset.path ?? "";

/** The page's own tables share its URL, and a loaded table has one to itself. @param {string} table */
const keyOfUrl = (table) => (pathOf(table) ? table : "");

/** @param {string} table */
const urlOf = (table) => new URL((pathOf(table) && document.getElementById(table)?.dataset.url) || location.href, location.href);

/** Whether the address bar holds a table's state. @param {string} table */
function ownsAddress(table) {
  const [own, address] = [urlOf(table), new URL(location.href)].map(({ pathname, searchParams }) => {
    searchParams.sort();
    return `${pathname}?${searchParams}`;
  });
  return own === address;
}

/**
 * A controller may render a loaded fragment only for htmx, so it is asked in the same way again.
 * @param {boolean} loaded
 * @returns {Record<string, string>}
 */
const asHtmx = (loaded) => (loaded ? { "HX-Request": "true" } : {});

/**
 * @param {string} table
 * @param {boolean} busy
 */
function showBusy(table, busy) {
  for (const part of partsOf(document)) {
    if (keyOfUrl(tableOf(part)) === keyOfUrl(table)) part.ariaBusy = busy && tableOf(part) === table ? "true" : null;
  }
}

/**
 * Shows another URL's tables. Only the latest visit counts, so a slow reply cannot undo a newer one.
 * @param {Visit} visit
 */
function go(visit, delay = 0) {
  if (partsOf(document).filter(({ id }) => id === visit.table).length > 1) {
    throw new Error(`The page has ${visit.table} more than once. Give each copy a prefix of its own.`);
  }
  const loaded = pathOf(visit.table) !== "";
  const failure = document.getElementById(`${visit.table}-failure`);
  let tooLong = false;
  const load = async (/** @type {AbortSignal} */ signal) => {
    showBusy(visit.table, true);
    // A long URL would count twice against the container's limit, were it the referrer too.
    const referrer = visit.url.length > TOO_LONG.from ? location.pathname : undefined;
    const response = await fetch(visit.url, { signal, referrer, headers: { Accept: "text/html", ...asHtmx(loaded) } });
    tooLong = referrer !== undefined && TOO_LONG.statuses.includes(response.status);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    signal.throwIfAborted();
    if (response.status < 500 && page.getElementById(visit.table)) {
      show(page, visit);
    } else if (response.redirected && loaded) {
      location.reload(); // A sign-in page, most likely, which must lead back to a whole page.
    } else if (response.redirected) {
      location.assign(visit.url);
    } else {
      throw new Error(`HTTP ${response.status}`);
    }
  };
  const failed = () => {
    showBusy(visit.table, false);
    const reason = failure?.querySelector("span");
    reason?.replaceChildren(reason.dataset[tooLong ? "tooLong" : "failed"] ?? "");
    failure?.removeAttribute("hidden");
  };
  wanted.get(keyOfUrl(visit.table))?.cancel();
  wanted.set(keyOfUrl(visit.table), { visit, cancel: schedule(delay, load, failed) });
}

/** Drops the visits of tables that something else is about to take off the page. @param {Node} within */
function abandon(within) {
  wanted.forEach(({ visit, cancel }, key) => {
    if (!within.contains(document.getElementById(visit.table))) return;
    cancel();
    wanted.delete(key);
    showBusy(visit.table, false);
  });
}

/**
 * @param {Document} page
 * @param {Visit} visit
 */
function show(page, visit) {
  const focused = document.activeElement;
  const inHistory = visit.history !== "none" && ownsAddress(visit.table);
  wanted.delete(keyOfUrl(visit.table));
  // Every table's links hold the whole URL, so all are updated.
  for (const part of partsOf(document)) {
    const fresh = page.getElementById(part.id);
    if (!fresh) continue;
    morph(part, fresh, visit.typing);
    Reflect.get(window, "htmx")?.process?.(part);
  }
  const scroller = document.getElementById(`${visit.table}-scroller`);
  if (!visit.typing && scroller) scroller.scrollTop = 0;
  if (focused && focused !== document.body && focused !== document.activeElement) {
    const target = focused instanceof HTMLElement && focused.checkVisibility() ? focused : scroller;
    target?.focus({ preventScroll: true });
  }

  const state = document.getElementById(visit.table)?.dataset ?? {};
  const url = new URL(state.url ?? visit.url, location.href);
  url.search = url.search.slice(1); // Drops a lone question mark.
  url.hash = location.hash;
  if (inHistory && visit.history === "replace") {
    history.replaceState(history.state, "", url);
  } else if (inHistory && url.href !== location.href) {
    const entry = { sprunje: visit.table };
    history.replaceState(history.state ?? entry, "");
    history.pushState(entry, "", url);
    lastTyped = visit.typing;
  }
  shown = new URL(location.href);
  document.getElementById("sprunje-status")?.replaceChildren(state.announcement ?? "");
  document.getElementById(visit.table)?.dispatchEvent(new Event("sprunje:updated", { bubbles: true }));
}

/**
 * Makes a node like another but keeps it, and with it the focus, the caret and open popovers.
 * @param {Node} node
 * @param {Node} fresh
 * @param {Element} [typing]
 */
function morph(node, fresh, typing) {
  if (!(node instanceof Element && fresh instanceof Element)) {
    if (node.nodeValue !== fresh.nodeValue) node.nodeValue = fresh.nodeValue;
    return;
  }
  // Touching these, even to set the same value, would reset a half-typed date.
  const spared = node === typing ? ["type", "value"] : [];
  for (const name of new Set([...node.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (spared.includes(name) || value === node.getAttribute(name)) continue;
    if (value === null) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
  if (node instanceof HTMLInputElement && fresh instanceof HTMLInputElement) {
    node.checked = fresh.checked;
    if (node !== typing && node.value !== fresh.value) node.value = fresh.value;
  } else if (node instanceof HTMLSelectElement && fresh instanceof HTMLSelectElement) {
    // Options that are moved one by one each become the selected one in turn.
    const chosen = [...fresh.selectedOptions];
    node.replaceChildren(...fresh.childNodes);
    for (const option of node.options) option.selected = chosen.includes(option);
  } else if (node.tagName === "TBODY") {
    // Rows hold the application's own markup, whose state must not pass to another row.
    node.replaceChildren(...fresh.childNodes);
  } else {
    morphChildren(node, fresh, typing);
  }
}

/**
 * @param {Element} parent
 * @param {Element} fresh
 * @param {Element} [typing]
 */
function morphChildren(parent, fresh, typing) {
  const keyOf = (/** @type {Node} */ node) => `${node.nodeName}#${node instanceof Element ? node.getAttribute("id") : ""}`;
  const spare = [...parent.childNodes];
  const children = [...fresh.childNodes].map((child) => {
    const index = spare.findIndex((old) => keyOf(old) === keyOf(child));
    if (index < 0) return child;
    const [old] = spare.splice(index, 1);
    morph(old, child, typing);
    return old;
  });
  spare.forEach((old) => old.remove());
  // Moving a node would blur or close it, so elements that stay are never moved for text.
  let next = parent.firstChild;
  for (const child of children) {
    while (child instanceof Element && child.parentNode === parent && next && !(next instanceof Element)) {
      const passed = next;
      next = next.nextSibling;
      passed.remove();
    }
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** @param {Element} element */
const tableOf = (element) => element.closest("[data-sprunje]")?.getAttribute("data-sprunje") ?? "";

/**
 * Applies a form to the latest URL. Its hidden inputs may be older than that, so they are not used.
 * @param {HTMLFormElement} form
 * @param {Element} [typing]
 */
function submit(form, typing, delay = 0) {
  const url = new URL(wanted.get(keyOfUrl(tableOf(form)))?.visit.url ?? urlOf(tableOf(form)));
  const names = [...form.elements]
    .filter((control) => control.matches("select, input:not([type=hidden])"))
    .map((control) => control.getAttribute("name"));
  const resets = form.getAttribute("data-sprunje-form")?.split(" ") ?? [];
  [...names, ...resets].forEach((name) => url.searchParams.delete(name ?? ""));
  new FormData(form).forEach((value, name) => {
    if (value && names.includes(name)) url.searchParams.append(name, String(value));
  });
  const history = typing && typing === lastTyped ? "replace" : "push";
  go({ url: url.href, table: tableOf(form), history, typing }, delay);
}

/** @param {string} url from which a fragment fetches, which is its page's or the API's */
const isPage = (url) => /[?&]sprunje\.fetch=/.test(url);

/**
 * The part of a query string that puts a protocol's parameters to a URL. A page's URL takes them
 * wrapped up, so that the page cannot mistake them for its own.
 * @param {string} url
 * @param {string} query
 */
export function carried(url, query) {
  const wrapped = () => new URLSearchParams({ "sprunje.query": query.replace(/%5[BD]/g, decodeURIComponent) });
  // tablesorter leaves brackets raw, and Tomcat refuses those before any filter runs.
  return isPage(url) ? `${wrapped()}` : query.replace(/[[\]]/g, encodeURIComponent);
}

/**
 * @param {string} url
 * @param {string} query a protocol's parameters
 */
export const asking = (url, query) => `${url}${url.includes("?") ? "&" : "?"}${carried(url, query)}`;

/**
 * The headers of a request for JSON. They tell Spring Security that it is no place to return to.
 * @param {string} url
 */
export const headersFor = (url) => ({
  Accept: "application/json",
  "X-Requested-With": "XMLHttpRequest",
  ...asHtmx(isPage(url) && url.startsWith("/")),
});

/**
 * Takes note of how a request for JSON ended. A 401, or anything but JSON, calls for a sign-in,
 * which leads back to the last request that was refused, so the page itself is asked for too.
 * @param {number} status 0 if there was no reply to read, as after a redirect to another site
 * @param {string | null} type
 */
export async function keepWayBack(status, type) {
  if (status >= 500 || (status !== 401 && type?.includes("json"))) return;
  await fetch(wayBack(), { redirect: "manual", headers: { Accept: "text/html" } }).catch(() => {});
}

/**
 * The key under which a form's dropdown keeps something for the page that answers its POST. The 1 is
 * the version of what is kept.
 * @param {HTMLSelectElement} select
 * @param {"options" | "page"} what
 */
const memoryOf = (select, what) =>
  `sprunje 1 ${what} ${new URL(select.form?.getAttribute("action") ?? "", location.href).pathname} ${select.id}`;

/** This page, or the one that a form was first sent from if this is the answer to its POST. */
function wayBack() {
  const posted = [...document.querySelectorAll("select")].find(({ dataset }) => dataset.posted);
  return (posted && sessionStorage.getItem(memoryOf(posted, "page"))) || location.href;
}

/**
 * Where a dropdown's options come from. A form that has come back from a POST may have no page at
 * that URL, so it goes on asking the page that it was first sent from.
 * @param {HTMLSelectElement} select
 */
export function optionsUrl(select) {
  const own = select.dataset.sprunjeDropdown ?? select.dataset.sprunjeSelect2 ?? "";
  return (select.dataset.posted && own.startsWith("?") && sessionStorage.getItem(memoryOf(select, "options"))) || own;
}

/** @param {HTMLSelectElement} select */
function rememberOrigin(select) {
  sessionStorage.setItem(memoryOf(select, "page"), wayBack());
  const url = optionsUrl(select);
  if (isPage(url)) sessionStorage.setItem(memoryOf(select, "options"), url.startsWith("?") ? new URL(url, location.href).href : url);
}

/** What cancels each dropdown's request. @type {WeakMap<HTMLSelectElement, () => void>} */
const refreshing = new WeakMap();

/**
 * The filters that the choices in a dropdown's parents make.
 * @param {HTMLSelectElement} select
 */
export function parentFilters(select) {
  const filters = new URLSearchParams();
  new URLSearchParams(select.dataset.parents).forEach((field, name) => {
    const parent = (select.form ?? document).querySelector(`select[name="${CSS.escape(name)}"]`);
    for (const { value } of parent instanceof HTMLSelectElement ? parent.selectedOptions : []) {
      if (value) filters.append(`filters[${field}][in]`, value);
    }
  });
  return filters;
}

/**
 * The dropdowns of one kind that depend on a select.
 * @param {HTMLSelectElement} parent
 * @param {string} attribute
 */
export function dependents(parent, attribute) {
  return [...(parent.form ?? document).querySelectorAll("select")].filter(
    (select) => select.hasAttribute(attribute) && new URLSearchParams(select.dataset.parents).has(parent.name),
  );
}

/**
 * Fetches a dropdown's options again. What is selected stays, as long as it fits the parents.
 * @param {HTMLSelectElement} select
 */
function refresh(select, delay = 0) {
  const error = document.getElementById(`${select.id}-error`);
  let signedOut = false;
  const load = async (/** @type {AbortSignal} */ signal) => {
    /** @type {(more: string[][]) => Promise<{results: {id: string, text: string}[], pagination: {more: boolean}}>} */
    const options = async (more) => {
      const query = new URLSearchParams([...parentFilters(select), ...more]);
      const url = optionsUrl(select);
      const response = await fetch(asking(url, `${query}`), { signal, headers: headersFor(url) }).catch(() => Response.error());
      signal.throwIfAborted();
      signedOut = response.status === 401;
      await keepWayBack(response.status, response.headers.get("Content-Type"));
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response.json();
    };
    select.ariaBusy = "true";
    const search = [...(select.parentElement?.querySelectorAll("input") ?? [])].find(({ type }) => type === "search")?.value ?? "";
    const listed = await options([["q", search], ["per_page", select.dataset.perPage ?? ""]]);
    const ids = [...select.selectedOptions].filter(({ value }) => value).map(({ value }) => ["id", value]);
    const kept = ids.length > 0 ? (await options(ids)).results : [];
    signal.throwIfAborted();

    // The server wrote the first texts in the visitor's locale, so those are kept.
    const known = new Map([...select.options].map((option) => [option.value, option.text]));
    const texts = new Map([...kept, ...listed.results].filter(({ id }) => id).map(({ id, text }) => [id, text]));
    select.length = select.multiple ? 0 : 1;
    texts.forEach((text, id) => select.add(new Option(known.get(id) ?? text, id, false, kept.some((k) => k.id === id))));
    document.getElementById(`${select.id}-more`)?.toggleAttribute("hidden", !listed.pagination.more);
    if (!select.ariaInvalid || [error?.dataset.failed, error?.dataset.signedOut].includes(error?.textContent ?? "")) error?.toggleAttribute("hidden", true);
    select.ariaBusy = null;
    if (kept.length < ids.length) select.dispatchEvent(new Event("change", { bubbles: true }));
  };
  refreshing.get(select)?.();
  const failed = () => {
    select.ariaBusy = null;
    error?.replaceChildren(error.dataset[signedOut ? "signedOut" : "failed"] ?? "");
    error?.removeAttribute("hidden");
  };
  refreshing.set(select, schedule(delay, load, failed));
}

// Where each page serves this file, htmx can load it again from another URL. Only the first listens.
const events = document.documentElement.classList.contains("sprunje-js") ? new Document() : document;

events.addEventListener("click", (event) => {
  if (!(event.target instanceof Element) || event.ctrlKey || event.metaKey || event.altKey) return;
  const failed = event.target.closest("[data-sprunje-retry]") && wanted.get(keyOfUrl(tableOf(event.target)));
  if (failed) go(failed.visit);
  const clicked = event.target.closest("a[data-sprunje-link]");
  const link = event.shiftKey ? (clicked?.closest("th")?.querySelector(".sprunje-also") ?? clicked) : clicked;
  if (link instanceof HTMLAnchorElement) {
    event.preventDefault();
    go({ url: link.href, table: tableOf(link), history: "push" });
  }
});

events.addEventListener("submit", (event) => {
  if (event.target instanceof HTMLFormElement && event.target.hasAttribute("data-sprunje-form")) {
    event.preventDefault();
    submit(event.target);
  }
});

events.addEventListener("formdata", (event) => {
  if (!(event instanceof FormDataEvent && event.target instanceof HTMLFormElement)) return;
  for (const select of event.target.querySelectorAll("select")) {
    if (!select.closest(".sprunje-dropdown")) continue;
    // The marker only has to say that nothing is selected.
    if (select.multiple && select.selectedOptions.length > 0) event.formData.delete(`_${select.name}`);
    rememberOrigin(select);
  }
});

events.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
  const typed = target instanceof HTMLInputElement && target.type !== "checkbox";
  const dropdown = target.closest(".sprunje-dropdown")?.querySelector("select");
  if (target.form?.hasAttribute("data-sprunje-form")) {
    submit(target.form, typed ? target : undefined, typed ? TYPING_PAUSE : 0);
  } else if (typed && dropdown?.hasAttribute("data-sprunje-dropdown")) {
    refresh(dropdown, TYPING_PAUSE);
  }
});

events.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLSelectElement) dependents(target, "data-sprunje-dropdown").forEach((select) => refresh(select));
});

events.addEventListener("htmx:beforeCleanupElement", ({ target }) => target instanceof Element && abandon(target));

for (const type of ["htmx:pushedIntoHistory", "htmx:replacedInHistory"]) {
  events.addEventListener(type, () => (shown = new URL(location.href)));
}

events.defaultView?.addEventListener("popstate", ({ state }) => {
  const table = state?.sprunje ?? partsOf(document).map(tableOf).find((id) => !pathOf(id));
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
});

document.documentElement.classList.add("sprunje-js");
