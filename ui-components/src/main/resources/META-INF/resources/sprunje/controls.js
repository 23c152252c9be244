// Applies the filters, the search box and the column chooser as they are used.

export const TYPING_PAUSE = 250;

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** @param {Iterable<Element>} elements */
const controlsAmong = (elements) => /** @type {Control[]} */ ([...elements].filter((each) => each.matches(":is(select, input:not([type=hidden]))[name]")));

/** @param {Control} control @returns {control is HTMLInputElement & {type: "checkbox"}} */
const isBox = (control) => control.type === "checkbox";

/** The parameters that a control's filter shows, which need not be named like its inputs. @param {Element} control */
const replacedBy = (control) => [...new URLSearchParams(control.closest("[data-replaces]")?.getAttribute("data-replaces") ?? "").keys()];

/**
 * Applies controls to the intended state. The rest of their form may be older than that.
 * @param {Control[]} controls
 * @param {Control} [cause]
 */
function apply(controls, cause, delay = 0) {
  const { named, tableOf } = kit.tables;
  const { go, intended } = kit.visits;
  const { drop, baseOf, POSITION } = kit.address;
  const table = tableOf(controls[0]);
  const choosesColumns = controls[0].closest(".sprunje-columns") !== null;
  const names = controls.flatMap((control) => [...replacedBy(control), ...(isBox(control) && !choosesColumns ? [] : [control.name])]);
  const position = choosesColumns ? [] : named(table, POSITION);
  // A date that cannot be read keeps what it was, and says so.
  const unreadable = controls.filter(({ validity }) => !validity.valid).map(({ name }) => name);
  const replaced = (/** @type {string} */ name, /** @type {string} */ value) =>
    names.includes(name) || position.includes(baseOf(name)) || controls.some((box) => box.name === name && box.value === value);
  const url = drop(intended(table), (name, value) => replaced(name, value) && !unreadable.includes(name));
  for (const control of controls.filter(({ validity }) => validity.valid)) {
    if (isBox(control) ? control.checked : control.value) url.searchParams.append(control.name, control.value);
  }
  go({ url: url.href, table, history: "push", cause, typing: delay > 0 ? cause : undefined }, delay);
}

/** @param {Control} control */
function change(control) {
  if (kit.visits.waitsForPost(control, () => change(control))) return;
  const typed = control instanceof HTMLInputElement && control.type !== "checkbox";
  const group = control.closest(".sprunje-control, form");
  const controls = controlsAmong(group?.querySelectorAll("*") ?? [control]);
  const chooser = group?.querySelector(".sprunje-chooser select");
  if (chooser instanceof HTMLSelectElement && control.value) {
    // A period and a range take each other's place, and so do a text and a test that takes none.
    const exclusive = chooser.closest(".sprunje-period") || ["blank", "filled"].includes(chooser.value);
    controls.filter((other) => exclusive && (other === chooser) !== (control === chooser)).forEach((other) => (other.value = ""));
  }
  if (control.validity.valid) apply(controls, control, typed ? TYPING_PAUSE : 0);
}

/**
 * Takes out of the controls what a link has taken out of the state, so that none can bring it back.
 * @param {string} table
 * @param {URL} before
 * @param {URL} after
 * @param {boolean} all whether the link decides every filter, those that were never sent too
 */
export function follow(table, before, after, all) {
  for (const control of controlsAmong(document.querySelectorAll("[form]"))) {
    if (!control.form?.hasAttribute("data-sprunje-form") || kit.tables.tableOf(control) !== table) continue;
    const names = control.closest(".sprunje-text-control") ? replacedBy(control) : [control.name];
    const isIn = (/** @type {URL} */ url) => names.some((name) => url.searchParams.has(name));
    if (isBox(control)) control.checked = kit.address.has(after, control.name, control.value);
    else if ((all || isIn(before)) && !isIn(after)) control.value = "";
  }
  kit.dates.check();
}

/** Hides the boxes of a list that lack a word of its search. @param {HTMLInputElement} search */
function sift(search) {
  const fold = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = fold(search.value).split(/\s+/);
  const list = search.parentElement;
  if (!list?.matches(":popover-open")) return;
  // It keeps its size, and so its place.
  list.style.width ||= `${list.offsetWidth}px`;
  list.style.height ||= `${list.offsetHeight}px`;
  for (const label of list.querySelectorAll("label")) {
    const text = fold(label.querySelector("span")?.textContent ?? "");
    label.hidden = !words.every((word) => text.includes(word));
  }
}

/** @param {Event} event */
function onToggle({ target }) {
  if (!(target instanceof HTMLElement)) return;
  const search = target.querySelector(":scope > .sprunje-find");
  if (!(search instanceof HTMLInputElement)) return;
  if (target.matches(":popover-open")) return sift(search);
  search.value = "";
  target.removeAttribute("style");
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    if (target.matches(".sprunje-find")) sift(target);
    else if (target.form?.hasAttribute("data-sprunje-form")) change(target);
  });
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement && target.form?.hasAttribute("data-sprunje-form")) change(target);
  });
  document.addEventListener("submit", (event) => {
    if (!(event.target instanceof HTMLFormElement && event.target.hasAttribute("data-sprunje-form"))) return;
    event.preventDefault();
    // Every change has been applied as it was made, so Enter only ends the pause.
    const controls = controlsAmong(event.target.elements);
    const used = controls.find((control) => control === document.activeElement) ?? controls[0];
    if (used) apply(controlsAmong(used.closest(".sprunje-control, form")?.querySelectorAll("*") ?? []), used);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof Element && event.target.matches(".sprunje-find")) event.preventDefault();
  });
  document.addEventListener("toggle", onToggle, true);
  document.addEventListener("sprunje:updated", () => document.querySelectorAll(".sprunje-find").forEach((box) => sift(/** @type {HTMLInputElement} */ (box))));
  // What was typed before the script had loaded.
  document.addEventListener("sprunje:started", () => {
    const { activeElement: input } = document;
    if (input instanceof HTMLInputElement && input.form?.hasAttribute("data-sprunje-form") && input.value !== input.defaultValue) change(input);
  });
}
