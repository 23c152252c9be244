// Brings fresh markup into the page.

/** The attributes that the script sets, and the server knows nothing of. */
const OF_THE_SCRIPT = ["style", "data-fits"];

/**
 * Makes a node like another but keeps it, and with it the focus, the caret and open popovers.
 * @param {Node} node
 * @param {Node} fresh
 * @param {Element} [typing] the input that is being used
 */
export function morph(node, fresh, typing) {
  if (!(node instanceof Element && fresh instanceof Element)) {
    if (node.nodeValue !== fresh.nodeValue) node.nodeValue = fresh.nodeValue;
    return;
  }
  if (fresh.hasAttribute("data-sprunje-keep")) return;
  // Touching the last two, even to set the same value, would reset a half-typed date.
  const spared = node === typing ? [...OF_THE_SCRIPT, "type", "value"] : OF_THE_SCRIPT;
  for (const name of new Set([...node.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (spared.includes(name) || value === node.getAttribute(name)) continue;
    if (value === null) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
  if (node instanceof HTMLInputElement && fresh instanceof HTMLInputElement) {
    node.checked = fresh.checked;
    if (node !== typing && node.value !== fresh.value) node.value = fresh.value;
  } else if (node instanceof HTMLSelectElement && fresh instanceof HTMLSelectElement) {
    // Options that are moved one by one each become the selected one in turn.
    const chosen = [...fresh.selectedOptions];
    node.replaceChildren(...fresh.childNodes);
    for (const option of node.options) option.selected = chosen.includes(option);
  } else if (node.tagName === "TBODY") {
    // Rows hold the application's own markup, whose state must not pass to another row.
    node.replaceChildren(...fresh.childNodes);
  } else {
    morphChildren(node, fresh, typing);
  }
}

/**
 * @param {Element} parent
 * @param {Element} fresh
 * @param {Element} [typing] the input that is being used
 */
function morphChildren(parent, fresh, typing) {
  const keyOf = (/** @type {Node} */ node) => `${node.nodeName}#${node instanceof Element ? node.getAttribute("id") : ""}`;
  const spare = [...parent.childNodes];
  const wanted = [...fresh.childNodes];
  if (typing instanceof HTMLInputElement && typing.type === "checkbox" && parent.matches("fieldset") && parent.contains(typing)) {
    // The list that is being ticked keeps its order.
    const places = new Map(spare.map((old, place) => [keyOf(old), place]));
    wanted.sort((a, b) => (places.get(keyOf(a)) ?? places.size) - (places.get(keyOf(b)) ?? places.size));
  }
  const children = wanted.map((child) => {
    const index = spare.findIndex((old) => keyOf(old) === keyOf(child));
    if (index < 0) return child;
    const [old] = spare.splice(index, 1);
    morph(old, child, typing);
    return old;
  });
  spare.forEach((old) => old.remove());
  // Moving a node would blur or close it, so elements that stay are never moved for text.
  let next = parent.firstChild;
  for (const child of children) {
    while (child instanceof Element && child.parentNode === parent && next && !(next instanceof Element)) {
      const passed = next;
      next = next.nextSibling;
      passed.remove();
    }
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}
