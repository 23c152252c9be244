// Works on the URLs that hold the tables' state.

/** What says where in the rows a page is. */
export const POSITION = ["page", "after", "before"];

/** @param {string} name such as filters[name][eq] */
export const baseOf = (name) => name.split("[")[0];

/** @type {(url: URL, name: string, value: string) => boolean} */
export const has = (url, name, value) => url.searchParams.getAll(name).includes(value);

/**
 * Takes parameters out of a URL, and returns it.
 * @param {URL} url
 * @param {(name: string, value: string) => boolean} test
 */
export function drop(url, test) {
  url.search = `${new URLSearchParams([...url.searchParams].filter(([name, value]) => !test(name, value)))}`;
  return url;
}

/**
 * A URL's parameters in one order, for comparing.
 * @param {URL} url
 * @param {string[]} [ignored] base names
 */
export function essence(url, ignored = []) {
  const { pathname, searchParams } = drop(new URL(url), (name, value) => !value || ignored.includes(baseOf(name)));
  searchParams.sort();
  return `${pathname}?${searchParams}`;
}

/**
 * Makes the change that a link stands for to a newer URL than the one that it was written for.
 * @param {URL} link
 * @param {URL} base what the link was written for
 * @param {URL} newer
 * @param {string[]} sets the base names whose values the link decides, whatever they were
 */
export function rebase(link, base, newer, sets) {
  const decided = (/** @type {string} */ name) => sets.includes(baseOf(name));
  const url = drop(new URL(newer), (name, value) => decided(name) || (has(base, name, value) && !has(link, name, value)));
  link.searchParams.forEach((value, name) => {
    if (decided(name) || !(has(base, name, value) || has(url, name, value))) url.searchParams.append(name, value);
  });
  url.hash = "";
  return url;
}
