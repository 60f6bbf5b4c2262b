// The panel beside the grid, which follows the current cell.
import { insert, openEditor, useSuggestion } from "./cell-editor.js";
import { above, afterPause, all, on, one } from "./dom.js";
import { request } from "./http.js";
import { hasChanges } from "./inputs.js";
import { unitOf, updateRows, urlOf } from "./rows.js";
import { dialog, show, toast } from "./shell.js";

const panel = all(document, "[data-panel]").at(0);
const loadSoon = afterPause(120);

/**
 * Comments that were typed and not sent, by unit. They return with their unit.
 * @type {Map<string, string>}
 */
const unsent = new Map();

/** @type {HTMLElement | undefined} The cell that has or last had the focus. */
let current;

/** @type {HTMLElement | undefined} The cell that the panel describes, which may be a moment behind. */
let described;

/** @type {string | undefined} What the server last sent for the described cell. */
let shownHtml;

let loads = 0;

async function load() {
  const cell = current;
  const turn = ++loads;
  const reply = cell && (await request(urlOf(cell, "details", { unit: unitOf(cell), in: cell.dataset.language ?? "" })));
  if (!panel || !reply || turn !== loads) {
    return;
  }

  // A form that left the page while it was being sent could not report back.
  if (panel.querySelector("form[aria-busy]")) {
    loadSoon(load);
    return;
  }

  // Showing the same again would take away the focus, and a suggestion that a machine was asked for.
  if (reply.ok && cell === described && reply.html === shownHtml) {
    panel.inert = cell !== current;
    return;
  }

  shownHtml = reply.html;
  const wasCommenting = document.activeElement?.matches("[data-comment]");
  described = cell;
  show(panel, reply.html);
  panel.append(reply.message ?? "");
  panel.inert = cell !== current;
  const comment = panel.querySelector("textarea");
  if (comment) {
    comment.value = unsent.get(unitOf(cell)) ?? "";
    if (wasCommenting) {
      comment.focus();
    }
  }
}

/** @param {(editor: HTMLElement) => void} change */
function edit(change) {
  const editor = described && openEditor(described);
  if (editor) {
    change(editor);
    document.body.classList.remove("panel-open");
  }
}

on("focusin", ".cell", (cell) => {
  if (panel && cell !== current) {
    current = cell;

    // Until it has caught up, its buttons would act on the wrong text.
    panel.inert = true;
    loadSoon(load);
  }
});

on("input", "[data-comment]", (input) => described && unsent.set(unitOf(described), /** @type {HTMLTextAreaElement} */ (input).value));
on("click", "[data-panel] [data-insert]", (button) => edit((editor) => insert(editor, button.dataset.insert ?? "")));
on("click", "[data-use]", (button) =>
  edit((editor) => useSuggestion(editor, JSON.parse(button.dataset.use ?? "{}"), "machine" in button.dataset)),
);
on("click", "[data-open-panel]", () => document.body.classList.add("panel-open"));
on("click", ".cell:not(:has(template))", () => document.body.classList.add("panel-open"));
on("click", "[data-close-panel]", () => document.body.classList.remove("panel-open"));

document.addEventListener("koine:rows", () => loadSoon(load));

// A revert, a comment or a change to the key: the row is fetched again, and any open editor keeps its text.
document.addEventListener("koine:done", async (event) => {
  const reply = /** @type {CustomEvent<import("./http.js").Reply>} */ (event).detail;
  const form = /** @type {HTMLElement} */ (event.target);
  const cell = described;
  if (!cell || reply.go) {
    return;
  }

  event.preventDefault();
  dialog.close();
  toast(reply.message);
  if (form.querySelector("[data-comment]")) {
    unsent.delete(unitOf(cell));
  }

  // An editor with nothing typed in it would go on showing the text from before.
  if (cell.querySelector(".editor") && !hasChanges(one(cell, ".editor"))) {
    one(cell, ".editor").remove();
  }

  const row = await request(urlOf(cell, "texts/row", { unit: unitOf(cell) }));
  updateRows(above(cell, "[data-grid]"), row.html);
});

addEventListener("beforeunload", (event) => {
  if ([...unsent.values()].some((text) => text.trim() !== "")) {
    event.preventDefault();
  }
});
