// Searches and narrows dropdowns, and has what the plugins' requests share with theirs.

/** @type {import("./sprunje.js").Kit} */
let kit;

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
  ...kit.requests.asHtmx(isPage(url) && url.startsWith("/")),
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
  refreshing.set(select, kit.requests.schedule(delay, load, failed));
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("formdata", (event) => {
    if (!(event instanceof FormDataEvent && event.target instanceof HTMLFormElement)) return;
    for (const select of event.target.querySelectorAll("select")) {
      if (!select.closest(".sprunje-dropdown")) continue;
      // The marker only has to say that nothing is selected.
      if (select.multiple && select.selectedOptions.length > 0) event.formData.delete(`_${select.name}`);
      rememberOrigin(select);
    }
  });
  document.addEventListener("input", ({ target }) => {
    const dropdown = target instanceof HTMLInputElement && target.closest(".sprunje-dropdown")?.querySelector("select");
    if (dropdown && dropdown.hasAttribute("data-sprunje-dropdown")) refresh(dropdown, kit.controls.TYPING_PAUSE);
  });
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement) dependents(target, "data-sprunje-dropdown").forEach((select) => refresh(select));
  });
}
