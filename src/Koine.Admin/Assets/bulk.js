// Selects rows, and acts on all of them.
import { above, all, on, one } from "./dom.js";
import { request } from "./http.js";
import { unitOf, updateRows, urlOf } from "./rows.js";
import { follow, openDialog, toast } from "./shell.js";

/** @type {HTMLInputElement | undefined} */
let lastPicked;

function boxes() {
  return /** @type {HTMLInputElement[]} */ (all(document, "[data-pick]"));
}

function pickedRows() {
  return boxes()
    .filter((box) => box.checked)
    .map((box) => above(box, "tr"));
}

function showCount() {
  const count = pickedRows().length;
  const everything = /** @type {HTMLInputElement} */ (one(document, "[data-pick-all]"));
  everything.checked = count === boxes().length;
  everything.indeterminate = count > 0 && !everything.checked;
  one(document, ".bulk output").textContent = String(count);
  one(document, ".bulk").hidden = count === 0;
}

/** @param {HTMLElement} cell */
export function togglePick(cell) {
  all(above(cell, "tr"), "[data-pick]")[0]?.click();
}

/**
 * Approves texts, or marks them as drafts, at the versions that are on the screen.
 * @param {HTMLElement[]} cells
 * @param {boolean} approve
 */
export async function review(cells, approve) {
  const seen = cells
    .filter((cell) => "reviewable" in cell.dataset)
    .map((cell) => ({
      unit: unitOf(cell),
      language: cell.dataset.language,
      version: cell.dataset.version,
      fingerprint: above(cell, "tr").dataset.fingerprint,
    }));
  if (seen.length > 0) {
    const reply = await request(urlOf(cells[0], "texts/review"), { approve, cells: seen });
    updateRows(above(cells[0], "[data-grid]"), reply.html);
    toast(reply.message);
  }
}

/** @param {HTMLElement[]} rows */
async function deleteKeys(rows) {
  const keys = rows.map((row) => ({ unit: unitOf(row), version: row.dataset.version }));
  const reply = await request(urlOf(rows[0], "keys/delete"), keys);
  if (reply.ok) {
    follow(reply);
  } else {
    toast(reply.message);
  }
}

/** @type {Record<string, (rows: HTMLElement[]) => unknown>} */
const actions = {
  approve: (rows) => review(rows.flatMap((row) => all(row, ".cell")), true),
  reject: (rows) => review(rows.flatMap((row) => all(row, ".cell")), false),
  fill: (rows) => openDialog(urlOf(rows[0], "machine/fill", rows.map((row) => ["unit", unitOf(row)]))),
  delete: deleteKeys,
};

on("click", "[data-bulk]", (button) => {
  if (!button.dataset.confirm || confirm(button.dataset.confirm)) {
    actions[button.dataset.bulk ?? ""](pickedRows());
  }
});

on("click", "[data-pick]", (element, event) => {
  const box = /** @type {HTMLInputElement} */ (element);
  if (event.shiftKey && lastPicked) {
    const ends = [boxes().indexOf(lastPicked), boxes().indexOf(box)];
    for (const between of boxes().slice(Math.min(...ends), Math.max(...ends) + 1)) {
      between.checked = box.checked;
    }
  }

  lastPicked = box;
  showCount();
});

on("change", "[data-pick-all]", (everything) => {
  boxes().forEach((box) => (box.checked = /** @type {HTMLInputElement} */ (everything).checked));
  showCount();
});
