// Asks the server for a page, or for a part of one.

/** How containers refuse a URL that is too long, and a length below which that is not the cause. */
export const TOO_LONG = { statuses: [400, 414, 431], from: 2000 };

/** How long a request for summaries that are no longer wanted is waited for. Few servers work for longer. */
const LINGERING = 30_000;

/** @type {import("./sprunje.js").Kit} */
let kit;

/** For each URL, the request for slow summaries that the server is working on. @type {Map<string, Promise<unknown>>} */
const summing = new Map();

/**
 * Runs a task after a delay, and returns what cancels it and its request.
 * @param {number} delay
 * @param {(signal: AbortSignal) => Promise<void>} task
 * @param {() => void} onFailure not called for a cancelled task
 */
export function schedule(delay, task, onFailure) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => task(signal).catch(() => signal.aborted || onFailure()), delay);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}

/**
 * A controller may render a loaded fragment only for htmx, so it is asked in the same way again.
 * @param {boolean} loaded
 * @returns {Record<string, string>}
 */
export const asHtmx = (loaded) => (loaded ? { "HX-Request": "true" } : {});

/**
 * A server works on at a request that the browser has dropped. So one for slow summaries is waited
 * for, and of the visits that are made meanwhile only the last asks for its own.
 * @template T
 * @param {string} key
 * @param {AbortSignal} signal
 * @param {(signal: AbortSignal) => Promise<T>} request
 */
export async function inTurn(key, signal, request) {
  await summing.get(key);
  signal.throwIfAborted();
  const own = new AbortController();
  const reply = request(own.signal);
  signal.addEventListener("abort", () => setTimeout(() => own.abort(), LINGERING));
  summing.set(key, reply.catch(() => {}));
  return reply;
}

/**
 * Gives nothing if the browser is sent elsewhere instead.
 * @param {import("./visits.js").Visit} visit
 * @param {"rows" | "counted" | "all"} parts
 * @param {AbortSignal} signal
 * @param {(reason: string) => void} explain takes the cause of a failure that is about to be thrown
 * @param {AbortSignal} until ends the request, where that is to outlast the visit
 */
export async function fetchPage(visit, parts, signal, explain, until = signal) {
  const { table, post } = visit;
  const loaded = kit.tables.keyOfUrl(table) !== "";
  const url = new URL(visit.url);
  if (post) url.searchParams.set("sprunje.fetch", post.target);
  // A long URL would count twice against the container's limit, were it the referrer too.
  const referrer = Math.max(url.href.length, location.href.length) > TOO_LONG.from ? location.pathname : undefined;
  const headers = { Accept: "text/html", "Sprunje-Parts": parts, ...asHtmx(loaded) };
  // Kept out of the cache, from which going back would take a part of the page for all of it.
  const response = await fetch(url.href, { signal: until, referrer, headers, cache: "no-store", method: post ? "POST" : "GET", body: post?.body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = page.getElementById(table);
  signal.throwIfAborted();
  const unsaved = post || kit.editing.isDirty(table);
  if (response.status < 500 && fresh && (fresh.dataset.url || !unsaved)) return page;
  if (url.href.length > TOO_LONG.from && TOO_LONG.statuses.includes(response.status)) explain("tooLong");
  if (response.redirected || [401, 403].includes(response.status)) explain("signedOut");
  if (!response.redirected || unsaved) throw new Error(`HTTP ${response.status}`);
  // A sign-in page, most likely, which must lead back to a whole page.
  if (loaded) location.reload();
  else location.assign(visit.url);
}

/** Lets the next request for a URL's summaries go at once. @param {string} key */
export const forget = (key) => summing.delete(key);

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
}
