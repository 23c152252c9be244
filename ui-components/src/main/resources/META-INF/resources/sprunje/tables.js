// Finds the tables in a page, and reads what the server says of them in their markup.

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @param {ParentNode} page */
export const partsOf = (page) => [...page.querySelectorAll("[data-sprunje][id]")];

/** @param {Element} element */
export const tableOf = (element) => element.closest("[data-sprunje]")?.getAttribute("data-sprunje") ?? "";

/** The ids of the tables that have something to show. */
export const tables = () => [...document.querySelectorAll("[data-sprunje][data-url]")].map(({ id }) => id);

/** What the server says of a table. @param {string} table */
export const factsOf = (table) => document.getElementById(table)?.dataset ?? {};

/** A table's names for native parameters. @type {(table: string, names: string[]) => string[]} */
export const named = (table, names) => names.map((name) => `${factsOf(table).prefix ?? ""}${name}`);

/** The page's own tables share its URL, and one that htmx has loaded has one to itself. @param {string} table */
export const keyOfUrl = (table) => (factsOf(table).path ? table : "");

/** The URL that a table's markup was written for. @param {string} table */
export const renderedAt = (table) => new URL(factsOf(table).url ?? "", location.href);

/** @param {string} table */
export const urlOf = (table) => new URL(keyOfUrl(table) ? (factsOf(table).amended ?? renderedAt(table)) : location.href);

/** Whether the address bar holds a table's state. @param {string} table */
export const ownsAddress = (table) => kit.address.essence(urlOf(table)) === kit.address.essence(new URL(location.href));

/** An element, or the one that an update has put in its place. @param {Element} element */
export const successorOf = (element) => (element.isConnected ? element : document.getElementById(element.id));

/**
 * @param {string} table
 * @param {boolean} busy
 */
export function showBusy(table, busy) {
  for (const part of partsOf(document)) {
    if (keyOfUrl(tableOf(part)) === keyOfUrl(table)) part.ariaBusy = busy && tableOf(part) === table ? "true" : null;
  }
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
}
