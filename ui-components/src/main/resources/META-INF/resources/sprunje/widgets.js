// Starts tablesorter, select2 and DataTables on the markup of the sprunje/widgets fragments.

/** jQuery and its plugins are the page's own, and have no types here. @type {any} */
let $;

// By the page's own URL for it, version and all, so that it is not loaded a second time.
const kit = [...document.scripts].find((script) => script.hasAttribute("data-sprunje-kit"))?.src;
/** @type {typeof import("./sprunje.js")} */
const { ready } = await import(kit ?? "./sprunje.js");
const { asking, carried, dependents, headersFor, keepWayBack, optionsUrl, parentFilters } = (await ready).dropdowns;

/** @typedef {{parameter: string, message: string}} Mistake */

/**
 * A mistake under its column's heading, as visitors know no parameters or fields.
 * @param {Element} widget
 * @param {Mistake} mistake
 */
function describe(widget, { parameter, message }) {
  const position = /^(?:f?col|columns)\[(\d+)]/.exec(parameter)?.[1];
  const heading = widget.querySelectorAll("th")[Number(position)];
  return heading ? `${heading.textContent?.trim()}: ${message.replace(`${heading.dataset.field}: `, "")}` : message;
}

/**
 * Shows what the server said was wrong; with no reply, hides that again.
 * @param {Element} widget
 * @param {{responseJSON?: {detail?: string, errors?: Mistake[]}, statusText?: string}} [reply]
 * @param {() => void} [retry]
 */
function report(widget, reply, retry) {
  const notice = widget.closest(".sprunje")?.querySelector(".sprunje-toast");
  const [text, button] = [notice?.querySelector("span"), notice?.querySelector("button")];
  if (notice instanceof HTMLElement && text && button && reply?.statusText !== "abort") {
    const mistakes = reply?.responseJSON?.errors?.map((mistake) => describe(widget, mistake)).join(" ");
    notice.hidden = !reply;
    text.textContent = mistakes || (reply?.responseJSON?.detail ?? text.dataset.failed ?? "");
    button.hidden = Boolean(mistakes);
    button.onclick = retry ?? null;
  }
}

/** @typedef {{status: number, statusText: string, getResponseHeader: (name: string) => string | null}} Reply */

/**
 * What the requests of all three plugins have in common.
 * @param {string} url
 * @param {(reply: Reply) => void} [then]
 */
const requestTo = (url, then) => ({
  dataType: "json",
  headers: headersFor(url),
  complete: (/** @type {Reply} */ reply) => {
    if (reply.statusText !== "abort") keepWayBack(reply.status, reply.getResponseHeader("Content-Type"));
    then?.(reply);
  },
});

/** @param {HTMLTableElement} table */
function tablesorter(table) {
  const { url = "", size, sortedBy, descending } = table.dataset;
  const pager = $(document.getElementById(`${table.id}-pager`));
  let shownPage = 0;
  /** The plugin would empty the table and forget how many pages it has, which leaves its pager dead. */
  const keepRows = () => $(document).off(`ajaxError${Reflect.get(table, "config").namespace}pager`);
  /** @param {Reply} reply */
  const settle = (reply) => {
    const state = Reflect.get(table, "config").pager;
    const { page } = state;
    if ("responseJSON" in reply && reply.status === 200) {
      shownPage = page;
      return report(table);
    }
    // Its next step starts from the rows on screen, and is not taken for a repeat.
    state.page = shownPage;
    state.last.page = undefined;
    report(table, reply, () => $(table).trigger("pagerUpdate", page + 1));
  };
  $(table)
    .tablesorter({
      widgets: ["filter", "zebra"],
      sortList: Number(sortedBy) < 0 ? [] : [[Number(sortedBy), descending === "true" ? 1 : 0]],
    })
    .tablesorterPager({
      container: pager,
      size: Number(size),
      savePages: false,
      output: pager.attr("data-output"),
      ajaxUrl: "page={page}&size={size}&{sortList:col}&{filterList:fcol}",
      customAjaxUrl: (/** @type {unknown} */ _, /** @type {string} */ query) => asking(url, query),
      ajaxObject: { ...requestTo(url, settle), error: keepRows },
      ajaxError: () => false,
    });
}

/** @typedef {{order: {column: number}[], columns: {searchable: boolean, search: {value: string}}[]}} Sent */

/**
 * DataTables describes every column in every request, which with many is too long for a URL. This
 * keeps only those that make a difference.
 * @param {Sent} sent
 */
function brief(sent) {
  const matters = (/** @type {Sent["columns"][0]} */ { searchable, search }, /** @type {number} */ position) =>
    !searchable || search.value !== "" || sent.order.some(({ column }) => column === position);
  return { ...sent, columns: Object.fromEntries([...sent.columns.entries()].filter(([position, column]) => matters(column, position))) };
}

/** @param {HTMLTableElement} table */
function dataTables(table) {
  const { url = "", size, sizes, sortedBy, descending } = table.dataset;
  let shownPage = 0;
  $(table).DataTable({
    serverSide: true,
    processing: true,
    ajax: { ...requestTo(url), url, data: (/** @type {Sent} */ sent) => carried(url, $.param(brief(sent))) },
    pageLength: Number(size),
    lengthMenu: sizes?.split(",").map(Number),
    order: Number(sortedBy) < 0 ? [] : [[Number(sortedBy), descending === "true" ? "desc" : "asc"]],
    columns: [...table.querySelectorAll("th")].map(({ dataset }) => ({
      data: dataset.field,
      orderable: dataset.sortable === "true",
      defaultContent: "",
    })),
    on: {
      // Returning true tells DataTables that the error has been shown.
      xhr: (/** @type {any[]} */ ...[, , json, reply]) => {
        const plugin = $(table).DataTable();
        const page = plugin.page();
        if (json) shownPage = page;
        // It has turned the page before asking, so its next step would skip one.
        else if (reply.statusText !== "abort") plugin.page(shownPage);
        report(table, json ? undefined : reply, () => plugin.page(page).draw("page"));
        return !json;
      },
    },
  });
}

/** @param {HTMLSelectElement} select */
function select2(select) {
  const url = optionsUrl(select);
  $(select).select2({
    width: "100%",
    allowClear: !select.required,
    ajax: {
      ...requestTo(url),
      url,
      data: (/** @type {{term?: string, page?: number}} */ { term = "", page = 1 }) =>
        carried(url, `${new URLSearchParams([...parentFilters(select), ["q", term], ["page", `${page}`]])}`),
      delay: 250,
    },
  });
  // The plugin hides the select that the label names, and leaves its own controls unnamed.
  $(select).next().find("[role=combobox], [role=textbox], input").attr("aria-labelledby", `${select.id}-label`);
}

/**
 * Starts each widget once, as soon as both its markup and its plugin are there.
 * @template {HTMLElement} E
 * @param {Iterable<E>} widgets
 * @param {unknown} plugin
 * @param {(widget: E) => void} start
 */
function startEach(widgets, plugin, start) {
  for (const widget of plugin ? widgets : []) {
    // Until htmx has settled it, new markup wears the classes of the old, which say that it has started.
    if (widget.dataset.started || widget.closest(".htmx-added")) continue;
    widget.dataset.started = "true";
    start(widget);
  }
}

function startAll() {
  $ = Reflect.get(window, "jQuery");
  if (!$) return;
  const tables = (/** @type {string} */ kind) => [...document.querySelectorAll("table")].filter(({ dataset }) => dataset.sprunjePlugin === kind);
  startEach(tables("tablesorter"), $.fn.tablesorterPager, tablesorter);
  startEach(tables("datatables"), $.fn.DataTable, dataTables);
  startEach([...document.querySelectorAll("select")].filter(({ dataset }) => dataset.sprunjeSelect2), $.fn.select2, select2);
  // select2 raises only jQuery's events.
  $(document)
    .off("change.sprunje")
    .on("change.sprunje", "select", (/** @type {{target: HTMLSelectElement}} */ { target }) => {
      dependents(target, "data-sprunje-select2").forEach((select) => $(select).val(null).trigger("change"));
    });
}

// Widgets may come later, with an update or by htmx, and a plugin's script later still.
document.addEventListener("sprunje:updated", startAll);
document.addEventListener("htmx:load", startAll);
document.addEventListener("load", ({ target }) => target instanceof HTMLScriptElement && startAll(), true);
startAll();
if (!$?.fn.tablesorterPager && !$?.fn.DataTable && !$?.fn.select2 && !Reflect.has(window, "htmx")) {
  throw new Error("The sprunje/widgets fragments need jQuery and the plugin on the page.");
}
