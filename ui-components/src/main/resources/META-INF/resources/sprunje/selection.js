// Keeps ticks in the URL without asking the server. Ticks.java has the parameter's format.

/** Containers take 8 KB for the URL and the headers together. */
const LONGEST_URL = 6000;

/** @type {import("./sprunje.js").Kit} */
let kit;

/** The box that was last used, from which a shift-click ticks a range. @type {HTMLInputElement | undefined} */
let last;

/** @param {string} table */
const boxesOf = (table) => [...document.querySelectorAll("input")].filter((box) => box.name === "sprunje.tick" && kit.tables.tableOf(box) === table);

/** @param {string} table */
function ticksOf(table) {
  const { named } = kit.tables;
  const { intended } = kit.visits;
  const [head, ...keys] = (intended(table).searchParams.get(named(table, ["selected"])[0]) ?? "").split("*");
  const known = /^v1(-|$)/.test(head);
  return { head: known ? head : "v1", all: head.startsWith("v1-"), keys: new Set(known ? keys : []) };
}

/**
 * @param {string} table
 * @param {HTMLInputElement[]} boxes
 * @param {boolean} on
 */
function tick(table, boxes, on) {
  const { named } = kit.tables;
  const { amend, intended } = kit.visits;
  const { head, all, keys } = ticksOf(table);
  const [name] = named(table, ["selected"]);
  const url = intended(table);
  boxes.forEach(({ value }) => (on === all ? keys.delete(value) : keys.add(value)));
  if (all || keys.size > 0) url.searchParams.set(name, [head, ...keys].join("*"));
  else url.searchParams.delete(name);
  const fits = url.href.length <= Math.max(LONGEST_URL, intended(table).href.length);
  const failure = document.getElementById(`${table}-failure`);
  const reason = failure?.querySelector("span");
  failure?.toggleAttribute("hidden", fits);
  if (fits) amend(table, url);
  else reason?.replaceChildren(reason.dataset.tooLong ?? "");
  paint(table);
}

/** Shows a table's selection in its boxes and its bar. @param {string} table */
function paint(table) {
  const { all, keys } = ticksOf(table);
  const boxes = boxesOf(table);
  boxes.forEach((box) => (box.checked = all !== keys.has(box.value)));
  const ticked = boxes.filter(({ checked }) => checked).length;
  const page = document.getElementById(`${table}-tick-page`);
  if (page instanceof HTMLInputElement) {
    page.checked = ticked > 0 && ticked === boxes.length;
    page.indeterminate = ticked > 0 && ticked < boxes.length;
  }
  const bar = document.getElementById(`${table}-selection`);
  const label = bar?.querySelector(".sprunje-ticked");
  if (!(bar && label instanceof HTMLElement)) return;
  const { text = "", matching, digits = "0," } = label.dataset;
  const count = all ? Number(matching) - keys.size : keys.size;
  const written = `${count}`.replace(/\B(?=(\d{3})+$)/g, digits[1]).replace(/\d/g, (digit) => String.fromCharCode(digits.charCodeAt(0) + Number(digit)));
  if (count >= 0) label.textContent = text.replace("{0}", written);
  bar.toggleAttribute("data-empty", count === 0);
  bar.querySelectorAll("button").forEach((button) => (button.disabled = count === 0));
}

function paintAll() {
  kit.tables.tables().filter((table) => kit.tables.factsOf(table).tools?.includes("selected")).forEach(paint);
}

/** The server opens a question as a plain dialog, which is all that it can do with no script. */
function makeModal() {
  for (const dialog of document.querySelectorAll("dialog")) {
    if (!dialog.matches(".sprunje-dialog:not(:modal)")) continue;
    dialog.removeAttribute("open");
    dialog.showModal();
  }
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("click", ({ target, shiftKey }) => {
    if (target instanceof Element && target.matches(":is(.sprunje-dialog, .sprunje-refusal) a")) target.closest(".sprunje-dialog, .sprunje-refusal")?.remove();
    if (!(target instanceof HTMLInputElement && target.closest(".sprunje-tick"))) return;
    const table = kit.tables.tableOf(target);
    const boxes = boxesOf(table);
    const ends = [target, shiftKey && last && boxes.includes(last) ? last : target].map((box) => boxes.indexOf(box));
    tick(table, target.name ? boxes.slice(Math.min(...ends), Math.max(...ends) + 1) : boxes, target.checked);
    last = target;
  });
  document.addEventListener("close", ({ target }) => target instanceof Element && target.matches(".sprunje-dialog") && target.remove(), true);
  for (const type of ["sprunje:started", "sprunje:updated", "htmx:load"]) {
    document.addEventListener(type, paintAll);
    document.addEventListener(type, makeModal);
  }
}
