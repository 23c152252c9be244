// A browser gives no value for 31 April, and the year 0002 for one that is half typed. Neither is
// sent; this says so beside the box.

/** How long after the last key an unfinished date is called a mistake. */
const PAUSE = 900;

/** @type {number | undefined} */
let timer;

const boxes = () => [...document.querySelectorAll("input")].filter(({ dataset }) => dataset.unreadable);

/** The box that is being typed in, if it holds no date yet. */
export const unfinished = () => boxes().find((box) => box === document.activeElement && !box.validity.valid);

/** Shows or removes each box's message, but for one that is still being typed in. */
export function check() {
  for (const box of boxes()) {
    const id = `${box.id}-unreadable`;
    const message = document.getElementById(id);
    if (box.validity.valid && message) {
      message.remove();
      box.removeAttribute("aria-invalid");
      box.removeAttribute("aria-describedby");
    } else if (!box.validity.valid && !message && !(timer && box === document.activeElement)) {
      const text = Object.assign(document.createElement("p"), { id, className: "sprunje-error", role: "alert", textContent: box.dataset.unreadable });
      box.parentElement?.append(text);
      box.ariaInvalid = "true";
      box.setAttribute("aria-describedby", id);
    }
  }
}

export function start() {
  // No input event comes while the value stays empty.
  document.addEventListener("keyup", ({ target }) => {
    if (!(target instanceof HTMLInputElement && target.dataset.unreadable)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      check();
    }, PAUSE);
    check();
  });
  for (const type of ["change", "sprunje:updated"]) document.addEventListener(type, check);
}
