// Moves a column when its heading is dragged. The column chooser has links that do the same.

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @type {HTMLElement | undefined} */
let dragged;

/** @param {Event} event */
function headingAt({ target }) {
  const heading = target instanceof Element && target.closest(".sprunje-headings th[data-field]");
  return heading instanceof HTMLElement ? heading : undefined;
}

/**
 * @param {HTMLElement} heading
 * @param {HTMLElement} onto the heading whose place it takes
 */
function move(heading, onto) {
  const { named, tableOf } = kit.tables;
  const { go, intended } = kit.visits;
  const table = tableOf(heading);
  const headings = [...(heading.parentElement?.querySelectorAll("th") ?? [])].filter(({ dataset }) => dataset.field);
  const fields = headings.filter((each) => each !== heading).map(({ dataset }) => dataset.field);
  fields.splice(headings.findIndex((each) => each === onto), 0, heading.dataset.field);
  const url = intended(table);
  url.searchParams.set(named(table, ["fields"])[0], fields.join(","));
  go({ url: url.href, table, history: "push", cause: heading });
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("pointerdown", (event) => headingAt(event)?.setAttribute("draggable", "true"));
  document.addEventListener("dragstart", (event) => (dragged = headingAt(event)));
  document.addEventListener("dragend", () => (dragged = undefined));
  document.addEventListener("dragover", (event) => {
    if (dragged && headingAt(event)?.parentElement === dragged.parentElement) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const onto = headingAt(event);
    if (!dragged || onto?.parentElement !== dragged.parentElement) return;
    event.preventDefault();
    if (onto !== dragged) move(dragged, onto);
  });
}
