// Guards what is typed into a row that is being edited, and gives the editor its shortcuts.

/** @type {import("./sprunje.js").Kit} */
let kit;

/** The tables whose open row has been typed in. @type {Set<string>} */
const typedIn = new Set();

/** The column that was double-clicked, whose input is to have the focus. @type {number | undefined} */
let wantedCell;

const INPUTS = "input:not([type=hidden], [type=checkbox]), select, textarea";

/** @type {(page: Document, table: string) => HTMLTableRowElement | null | undefined} */
const openRow = (page, table) => page.getElementById(`${table}-scroller`)?.querySelector("tr.sprunje-editing");

/** @param {string} table */
export const isDirty = (table) => typedIn.has(table) && Boolean(openRow(document, table));

/**
 * Asks before a link or button closes a row that has been typed in. Cancel says so itself.
 * @param {Element} control
 */
export function mayLeave(control) {
  const table = kit.tables.tableOf(control);
  const form = document.getElementById(`${table}-edit-form`);
  if (!isDirty(table) || control.getAttribute("form") === form?.id) return true;
  const closes = control.matches(".sprunje-edit, .sprunje-cancel, [data-sprunje-post]");
  if (closes && !control.matches(".sprunje-cancel") && !confirm(form?.dataset.discard)) return false;
  if (closes) typedIn.delete(table);
  return true;
}

/** Puts the rows that have been typed in into a fresh page, with the marks that they were opened with. @param {Document} page */
export function carryInto(page) {
  for (const table of [...typedIn].filter(isDirty)) {
    const [row, fresh] = [openRow(document, table), openRow(page, table)];
    if (!row || !fresh || fresh.id !== row.id || fresh.closest("[data-sprunje-keep]")) continue;
    // The columns may have changed, so it goes cell by cell.
    for (const input of row.querySelectorAll(INPUTS)) {
      const cell = input.closest("td");
      if (cell) page.getElementById(input.id)?.closest("td")?.replaceWith(cell);
    }
    const version = row.querySelector(".sprunje-buttons [type=hidden]");
    if (version) fresh.querySelector(".sprunje-buttons [type=hidden]")?.replaceWith(version);
  }
}

/** @param {Event} event */
function afterUpdate(event) {
  const { table, cause, post } = /** @type {CustomEvent<import("./visits.js").Visit>} */ (event).detail;
  const row = openRow(document, table);
  if (!row) typedIn.delete(table);
  if (row && (post || (cause?.matches(".sprunje-edit") && !row.contains(document.activeElement)))) {
    const input = row.querySelector("[aria-invalid]") ?? row.cells[wantedCell ?? -1]?.querySelector(INPUTS) ?? row.querySelector(INPUTS);
    if (input instanceof HTMLElement) input.focus();
    row.querySelector(".sprunje-primary")?.scrollIntoView({ block: "nearest", behavior: "instant" });
    wantedCell = undefined;
  } else if (cause?.matches(".sprunje-editing *")) {
    document.getElementById(`${cause.closest("tr")?.id}-edit`)?.focus({ preventScroll: true });
  }
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  /** @param {Event} event */
  const rowAt = ({ target }) => (target instanceof Element ? target.closest("tr.sprunje-editing") : null);
  document.addEventListener("input", (event) => {
    const row = rowAt(event);
    if (row && event.target instanceof Element && event.target.matches(INPUTS)) typedIn.add(kit.tables.tableOf(row));
  });
  document.addEventListener("keydown", (event) => {
    const cancel = event.key === "Escape" && !event.isComposing && rowAt(event)?.querySelector(".sprunje-cancel");
    if (!(cancel instanceof HTMLElement)) return;
    // The key is easily pressed for a picker or by habit, unlike the link.
    const table = kit.tables.tableOf(cancel);
    if (!isDirty(table) || confirm(document.getElementById(`${table}-edit-form`)?.dataset.discard)) cancel.click();
  });
  document.addEventListener("dblclick", ({ target }) => {
    const cell = target instanceof Element && !target.closest("a, button, input, label") ? target.closest("td") : null;
    const link = cell?.parentElement?.querySelector(".sprunje-edit");
    if (!(link instanceof HTMLElement)) return;
    wantedCell = cell?.cellIndex;
    link.click();
  });
  document.addEventListener("sprunje:updated", afterUpdate);
  window.addEventListener("beforeunload", (event) => [...typedIn].some(isDirty) && event.preventDefault());
}
