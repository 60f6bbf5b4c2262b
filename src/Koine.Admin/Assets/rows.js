// The grid's rows and cells, and how fresh ones from the server take their place.
import { above, all, one } from "./dom.js";
import { settings } from "./settings.js";

/**
 * The address of something that concerns a grid's source and languages.
 * @param {Element} inside
 * @param {string} screen
 * @param {Record<string, string> | string[][]} [query]
 */
export function urlOf(inside, screen, query = {}) {
  return `${settings.root}${screen}?${above(inside, "[data-grid]").dataset.grid}&${new URLSearchParams(query)}`;
}

/** @param {Element} cell */
export function unitOf(cell) {
  return above(cell, "tr").dataset.unit ?? "";
}

/**
 * The cell of the same language in the row after or before.
 * @param {HTMLElement} cell
 * @param {1 | -1} step
 * @returns {HTMLElement | undefined}
 */
export function neighbourOf(cell, step) {
  const column = all(above(cell, "tbody"), `.cell[data-language="${cell.dataset.language}"]`);
  return column[column.indexOf(cell) + step];
}

/** @param {HTMLElement} cell */
export function focusCell(cell) {
  one(cell, cell.querySelector(".editor") ? "textarea" : ".view").focus();
}

/**
 * Puts fresh rows in place. An open editor stays as it is, with the version that its user saw.
 * @param {HTMLElement} grid
 * @param {string | null | undefined} html
 */
export function updateRows(grid, html) {
  const template = document.createElement("template");
  template.innerHTML = html ?? "";
  for (const fresh of all(template.content, "tr")) {
    const row = all(grid, "tr").find((candidate) => candidate.dataset.unit === fresh.dataset.unit);
    if (row) {
      Object.assign(row.dataset, fresh.dataset);
      row.querySelector(".key")?.replaceWith(one(fresh, ".key"));
      all(row, "[data-pick]").forEach((box) => (box.ariaLabel = one(fresh, "[data-pick]").ariaLabel));
      all(row, ".cell").forEach((cell) => updateCell(cell, fresh));
    }
  }

  grid.dispatchEvent(new CustomEvent("koine:rows", { bubbles: true }));
}

/**
 * @param {HTMLElement} cell
 * @param {HTMLElement} freshRow
 */
function updateCell(cell, freshRow) {
  const fresh = freshRow.querySelector(`.cell[data-language="${cell.dataset.language}"]`);
  if (fresh instanceof HTMLElement) {
    Object.assign(cell.dataset, fresh.dataset);
    one(cell, ".view").replaceChildren(...one(fresh, ".view").childNodes);
    cell.querySelector("template")?.remove();
    cell.append(...all(fresh, "template"));
  }
}
