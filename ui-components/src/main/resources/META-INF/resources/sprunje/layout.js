// Keeps things where they are through an update, and the headings in sight.

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @param {Element} scroller */
const headingsOf = (scroller) => /** @type {HTMLElement[]} */ ([...scroller.querySelectorAll(":scope > table > thead > :first-child > th")]);

/** What decides the columns' widths, apart from the rows. @param {Element} scroller */
const shapeOf = (scroller) => `${scroller.className} ${headingsOf(scroller).map(({ id }) => id)}`;

const scrollers = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".sprunje-scroller")]);

/** Fixes the columns at the widths that they have. @param {HTMLElement} scroller */
function freeze(scroller) {
  const table = scroller.querySelector("table");
  if (!table || table.style.tableLayout || getComputedStyle(table).display !== "table") return;
  const headings = headingsOf(scroller);
  const [whole, ...widths] = [table, ...headings].map((each) => each.getBoundingClientRect().width);
  headings.forEach((heading, place) => (heading.style.width = `${widths[place]}px`));
  Object.assign(table.style, { tableLayout: "fixed", width: `${whole}px` });
}

/** @param {HTMLElement} scroller */
function thaw(scroller) {
  [scroller.querySelector("table"), ...headingsOf(scroller)].forEach((each) => each?.removeAttribute("style"));
}

/** Text may be cut or wrapped, but a number, a date or a button may not. @param {HTMLElement} scroller */
const overflows = (scroller) =>
  [...scroller.querySelectorAll(":is(tbody, tfoot) td:not(.sprunje-text)")].some((cell) => cell.scrollWidth > cell.clientWidth + 1);

/**
 * Headings can stick to the window only while the table does not scroll by itself. In one that does,
 * they are moved along by hand.
 */
function measure() {
  for (const scroller of scrollers()) {
    const table = scroller.querySelector("table");
    const foot = scroller.closest(".sprunje-whole")?.querySelector(".sprunje-foot");
    const fits = table && table.offsetWidth <= scroller.clientWidth + 1 && table.offsetHeight <= scroller.clientHeight + 1;
    scroller.toggleAttribute("data-fits", fits ?? false);
    scroller.style.setProperty("--sprunje-foot", `${foot?.clientHeight ?? 0}px`);
    scroller.style.setProperty("--sprunje-passed", `${Math.max(-999, -scroller.getBoundingClientRect().top - scroller.clientTop)}px`);
  }
}

/**
 * Call before an update, and call the result after it. The columns keep their widths, the control
 * that was used keeps its place, and other rows are shown from the first.
 * @param {import("./visits.js").Visit} visit
 * @param {URL} from the state that is still shown
 */
export function hold(visit, from) {
  const { table, cause } = visit;
  const scroller = document.getElementById(`${table}-scroller`);
  const grid = scroller?.parentElement;
  if (!scroller || !grid) return () => {};
  const ignored = kit.tables.named(table, ["edit", "selected", "fields", "density"]);
  const otherRows = kit.address.essence(from, ignored) !== kit.address.essence(new URL(visit.url), ignored);
  const anchor = cause?.closest(":popover-open") ? undefined : cause;
  const topOf = () => (anchor?.isConnected ? anchor.getBoundingClientRect().top : undefined);
  const before = { shape: shapeOf(scroller), top: topOf(), height: grid.offsetHeight };
  const drift = () => (topOf() ?? NaN) - (before.top ?? NaN) || 0;
  const paging = cause?.closest(".sprunje-pager");
  freeze(scroller);
  // A page that got shorter would be scrolled by the browser.
  grid.style.minHeight = `${before.height}px`;
  return () => {
    if (shapeOf(scroller) !== before.shape || overflows(scroller)) thaw(scroller);
    measure();
    const start = scrollY;
    if (otherRows) {
      scroller.scrollTop = 0;
      const hidden = scroller.getBoundingClientRect().top - parseFloat(getComputedStyle(scroller).scrollMarginTop);
      if (hidden < 0) scrollBy({ top: hidden, behavior: "instant" });
      // Next is for clicking again, and stays even if the first rows are then out of sight.
      if (paging && Math.abs(drift()) > 1) scrollTo({ top: start, behavior: "instant" });
    }
    if (paging || !otherRows) scrollBy({ top: drift(), behavior: "instant" });
    const spare = scrollY > 0 ? document.documentElement.scrollHeight - scrollY - innerHeight : Infinity;
    if (!paging) grid.style.minHeight = `${Math.max(0, before.height - spare)}px`;
    measure();
  };
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  /** @type {WeakMap<Element, number>} */
  const widths = new WeakMap();
  // Not only the window resizes a table: so does a sidebar, a tab that is shown, or a late font.
  const observer = new ResizeObserver(() => requestAnimationFrame(() => {
    for (const scroller of scrollers()) {
      if (widths.get(scroller) !== scroller.offsetWidth) thaw(scroller);
      widths.set(scroller, scroller.offsetWidth);
    }
    measure();
  }));
  const watch = () => document.querySelectorAll(".sprunje-scroller, .sprunje-scroller > table").forEach((each) => observer.observe(each));
  for (const type of ["sprunje:started", "sprunje:updated", "htmx:load"]) document.addEventListener(type, watch);
  document.addEventListener("sprunje:started", measure);
  window.addEventListener("scroll", measure, { passive: true });
  document.addEventListener("click", (event) => {
    // The row's link covers one cell, so that text elsewhere can still be selected.
    const row = event.target instanceof Element && !event.target.closest("a, button, input, label, select, textarea, [popover]") && event.target.closest("tr.sprunje-linked");
    if (row && getSelection()?.isCollapsed) row.querySelector(".sprunje-row-link")?.dispatchEvent(new MouseEvent("click", event));
  });
}
