// Follows the tables' links in place, and keeps them and the exports pointed at the intended state.

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @param {Element} link an anchor, or a button that stands for one */
const targetName = (link) => (link instanceof HTMLAnchorElement ? "href" : "value");

/** @param {URL} url @param {string} table */
const hasCursor = (url, table) => kit.tables.named(table, ["after", "before"]).some((name) => url.searchParams.has(name));

/** Points the links of every table that shares a URL at the intended state. @param {string} used */
export function retarget(used) {
  const { TOO_LONG } = kit.requests;
  const { factsOf, keyOfUrl, named, renderedAt, tableOf } = kit.tables;
  const { intended, pending } = kit.visits;
  const { rebase, essence, POSITION } = kit.address;
  const failed = pending(used)?.failed;
  const newer = intended(used);
  for (const link of document.querySelectorAll("[data-sprunje] :is([data-sprunje-link], .sprunje-download)")) {
    const table = tableOf(link);
    if (!(link instanceof HTMLElement) || keyOfUrl(table) !== keyOfUrl(used)) continue;
    const own = new URL((link.dataset.from ??= link.getAttribute(targetName(link)) ?? ""), location.href);
    const base = new URL((link.dataset.base ??= renderedAt(table).href));
    const url = rebase(own, base, newer, named(table, link.dataset.sprunjeLink?.split(" ") ?? POSITION));
    // A second click on a step or a heading goes on from the first, unless that one has failed.
    const [page] = named(table, ["page"]);
    const step = { next: 1, prev: -1 }[link.getAttribute("rel") ?? ""];
    if (step && !failed && !hasCursor(own, table)) {
      url.searchParams.set(page, `${Math.max(0, Number(newer.searchParams.get(page)) + step)}`);
    } else if (link.matches(".sprunje-sort") && !failed && essence(url) === essence(newer)) {
      const [name, direction] = [...url.searchParams].find(([each]) => each.startsWith(named(table, ["sorts["])[0])) ?? [];
      if (name) url.searchParams.set(name, direction === "asc" ? "desc" : "asc");
    }
    link.setAttribute(targetName(link), `${factsOf(table).path ?? ""}?${url.searchParams}`);
    if (url.href.length > TOO_LONG.from) link.setAttribute("referrerpolicy", "origin");
  }
}

/** @param {Element} link */
function follow(link) {
  const { successorOf, tableOf } = kit.tables;
  const { afterwards, go, intended, pending, waitsForPost } = kit.visits;
  const table = tableOf(link);
  const url = new URL(link.getAttribute(targetName(link)) ?? "", location.href);
  const current = pending(table);
  url.hash = "";
  const again = () => {
    const now = successorOf(link);
    if (now) follow(now);
  };
  if (waitsForPost(link, again)) return;
  if (current && !current.failed && link.hasAttribute("rel") && hasCursor(url, table)) {
    // Only the page that is on its way knows the cursor of the one after it.
    afterwards(table, link, again);
  } else if (kit.editing.mayLeave(link)) {
    kit.controls.follow(table, intended(table), url, link.getAttribute("data-sprunje-link")?.includes("filters") ?? false);
    go({ url: url.href, table, history: link.matches("[data-sprunje-link=edit]") ? "replace" : "push", cause: link });
  }
}

/** @param {MouseEvent} event */
function onClick(event) {
  const { tableOf } = kit.tables;
  const { go, pending } = kit.visits;
  if (!(event.target instanceof Element) || event.ctrlKey || event.metaKey || event.altKey) return;
  const failed = event.target.closest("[data-sprunje-retry]") && pending(tableOf(event.target))?.visit;
  if (failed && (failed.post || failed.resumes)) kit.posts.recover(failed.resumes ?? failed);
  else if (failed) go(failed);
  const clicked = event.target.closest("[data-sprunje-link]");
  const link = event.shiftKey ? (clicked?.closest("th")?.querySelector(".sprunje-also") ?? clicked) : clicked;
  if (link) {
    event.preventDefault();
    follow(link);
  }
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("click", onClick);
}
