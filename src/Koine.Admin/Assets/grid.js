// Moves through the grid by keyboard and mouse. One cell at a time is a tab stop.
import { review, togglePick } from "./bulk.js";
import { copySource, openEditor } from "./cell-editor.js";
import { above, all, on, one } from "./dom.js";
import { focusCell, neighbourOf } from "./rows.js";

/**
 * @param {HTMLElement} cell
 * @param {number} step
 */
function beside(cell, step) {
  const cells = all(above(cell, "tr"), ".cell");
  return cells[cells.indexOf(cell) + (document.dir === "rtl" ? -step : step)];
}

/** @param {HTMLElement | undefined} cell */
function moveTo(cell) {
  if (cell) {
    focusCell(cell);
  }
}

/** @type {Record<string, (cell: HTMLElement) => unknown>} */
const keys = {
  ArrowDown: (cell) => moveTo(neighbourOf(cell, 1)),
  ArrowUp: (cell) => moveTo(neighbourOf(cell, -1)),
  ArrowRight: (cell) => moveTo(beside(cell, 1)),
  ArrowLeft: (cell) => moveTo(beside(cell, -1)),
  Enter: openEditor,
  " ": openEditor,
  F2: (cell) => {
    const editor = openEditor(cell);
    if (editor) {
      copySource(editor);
    }
  },
  a: (cell) => review([cell], true),
  x: togglePick,
};

on("keydown", ".cell > .view", (view, event) => {
  // Translators' keyboards often have no Latin letters, and then the key's place counts.
  const action = keys[event.key] ?? (/^[^\x20-\x7e]$/.test(event.key) ? keys[event.code.replace("Key", "").toLowerCase()] : undefined);
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action(above(view, ".cell"));
  }
});

on("keydown", "body", (_, event) => {
  const search = document.querySelector("[role=search] [type=search]");
  const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
  if (event.key === "/" && !isTyping && search instanceof HTMLElement) {
    event.preventDefault();
    search.focus();
  }
});

on("click", ".cell", (cell, event) => {
  // Dragging over a text selects it for copying.
  const isOnText = event.composedPath().includes(one(cell, ".view")) || event.target === cell;
  if (isOnText && getSelection()?.isCollapsed !== false) {
    openEditor(cell);
  }
});

on("focusin", ".cell", (cell) => {
  for (const other of all(document, ".cell.current")) {
    other.classList.remove("current");
  }

  for (const view of all(above(cell, "[data-grid]"), ".view")) {
    view.tabIndex = cell.contains(view) ? 0 : -1;
  }

  cell.classList.add("current");
});

for (const grid of all(document, "[data-grid]")) {
  const cells = all(one(grid, "tbody tr"), ".cell");
  const asked = cells.find((cell) => location.hash === `#edit=${cell.dataset.language}`);
  one(cells[1] ?? cells[0], ".view").tabIndex = 0;

  // Once every module listens.
  queueMicrotask(() => (asked ? openEditor(asked) : document.querySelector(".workspace") && moveTo(cells[1] ?? cells[0])));
}
