// Sends actions and edits, one after another.

/** @type {import("./sprunje.js").Kit} */
let kit;

/** @param {Element} button */
function press(button) {
  const now = kit.tables.successorOf(button);
  if (now instanceof HTMLElement) now.click();
}

/**
 * After a failed post, fetches the page anew, which also renews its CSRF token. An edit is then sent
 * again, as its marks keep it from being saved twice. An action may have run, and is not.
 * @param {import("./visits.js").Visit} failed
 */
export function recover(failed) {
  const { url, table, cause, post } = failed;
  kit.visits.go({ url, table, history: "replace", resumes: failed });
  if (cause && post?.target.endsWith(".edit")) kit.visits.afterwards(table, cause, () => press(cause));
}

/**
 * Posts one of a table's forms to the intended state.
 * @param {HTMLFormElement} form
 * @param {HTMLElement} button
 */
function send(form, button) {
  const { tableOf, urlOf } = kit.tables;
  const { go, intended, pending, waitsForPost } = kit.visits;
  const table = tableOf(form);
  const target = new URL(form.getAttribute("action") ?? "", location.href).searchParams.get("sprunje.fetch") ?? "";
  const failed = pending(table)?.failed;
  if (waitsForPost(button, () => press(button)) || !kit.editing.mayLeave(button)) return;
  const body = new URLSearchParams([...new FormData(form, button)].map(([name, value]) => [name, String(value)]));
  // A change that has failed to show is not what the visitor is looking at.
  const url = failed ? urlOf(table) : intended(table);
  /** @type {import("./visits.js").Visit} */
  const visit = { url: url.href, table, history: "replace", cause: button, post: { target, body } };
  if (failed && target.endsWith(".edit")) recover(visit);
  else go(visit);
}

/** @param {import("./sprunje.js").Kit} modules */
export function start(modules) {
  kit = modules;
  document.addEventListener("submit", (event) => {
    if (!(event.target instanceof HTMLFormElement && event.submitter?.hasAttribute("data-sprunje-post"))) return;
    event.preventDefault();
    send(event.target, event.submitter);
  });
}
