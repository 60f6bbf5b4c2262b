// The page tree and the screens around it. This file is served beside the editor's own scripts, which it imports.
import { above, afterPause, all, on, one } from "./dom.js";
import { request } from "./http.js";
import { hasChanges } from "./inputs.js";
import { dialog, show, toast } from "./shell.js";

/** @typedef {{ parent: string, before: string }} Place A parent's id and the next sibling's; empty for the top and for the end. */

const OPEN = "koine.pages.open";
const FOCUS = "koine.pages.focus";
const searchSoon = afterPause(250);
const tree = all(document, "[data-tree]").at(0);

/** @type {HTMLElement | undefined} */
let dragged;

// Each step starts from the tree that the one before it drew, however fast the keys are pressed.
let lastStep = Promise.resolve();

/** @param {() => Promise<void>} step */
function enqueue(step) {
  lastStep = lastStep.then(step, step);
}

/** @param {string | undefined} id */
function rowOf(id) {
  return all(document, `[data-page="${id}"]`).at(0);
}

function openIds() {
  return all(document, "[data-fold][aria-expanded=true]").map((fold) => above(fold, "[data-page]").dataset.page ?? "");
}

/**
 * @param {string[]} open
 * @param {string} [focus] A selector for what to focus afterwards.
 */
async function redraw(open, focus) {
  const query = new URLSearchParams(location.search);
  query.delete("at");
  query.set("open", open.join(","));
  const reply = await request(`${tree?.dataset.tree}?${query}`);
  if (!reply.ok || !tree) {
    toast(reply.message);
    return;
  }

  show(tree, reply.html);
  sessionStorage.setItem(OPEN, openIds().join(","));
  if (focus) {
    all(tree, focus).at(0)?.focus();
  }
}

/**
 * @param {string} id
 * @param {Place} place
 */
async function move(id, place) {
  const reply = await request(`${tree?.dataset.move}?id=${id}`, new URLSearchParams(place));
  toast(reply.message);
  await redraw([place.parent, ...openIds()], `[data-page="${id}"] > .node [data-handle]`);
}

/**
 * @param {Element | null | undefined} row
 * @returns {Place | undefined}
 */
function placeBefore(row) {
  const before = row instanceof HTMLElement ? row.dataset.page : undefined;
  return row && before ? { parent: above(row, "ul").dataset.parent ?? "", before } : undefined;
}

/**
 * @param {Element | null | undefined} row
 * @returns {Place | undefined}
 */
function placeAfter(row) {
  const place = placeBefore(row);
  return place && row ? (placeBefore(row.nextElementSibling) ?? { ...place, before: above(row, "ul").dataset.next ?? "" }) : undefined;
}

/**
 * @param {Element | null | undefined} row
 * @returns {Place | undefined}
 */
function placeInside(row) {
  return row instanceof HTMLElement && row.dataset.page ? { parent: row.dataset.page, before: "" } : undefined;
}

/** @type {Record<string, (row: HTMLElement) => Place | undefined>} */
const placesByKey = {
  ArrowUp: (row) => placeBefore(row.previousElementSibling),
  ArrowDown: (row) => placeAfter(row.nextElementSibling),
  [document.dir === "rtl" ? "ArrowLeft" : "ArrowRight"]: (row) => placeInside(row.previousElementSibling),
  [document.dir === "rtl" ? "ArrowRight" : "ArrowLeft"]: (row) => placeAfter(row.parentElement?.closest("[data-page]")),
};

/**
 * The upper and lower edge of a row stand for beside it, and its middle for under it.
 * @param {HTMLElement} node
 * @param {DragEvent} event
 */
function dropZoneOf(node, event) {
  const { top, height } = node.getBoundingClientRect();
  const share = (event.clientY - top) / height;
  return share < 0.25 ? "before" : share > 0.75 ? "after" : "inside";
}

function clearDropMarks() {
  all(document, "[data-drop]").forEach((node) => delete node.dataset.drop);
}

/** @param {HTMLInputElement} search */
async function findParents(search) {
  const words = search.value;
  const reply = await request(`${search.dataset.parents}&${new URLSearchParams({ search: words })}`);
  if (reply.ok && words === search.value) {
    const select = /** @type {HTMLSelectElement} */ (one(above(search, "form"), "select"));
    const pages = /** @type {{ value: number, label: string }[]} */ (reply.data);
    select.replaceChildren(new Option(select.dataset.top, " "), ...pages.map(({ label, value }) => new Option(label, String(value))));
  }
}

on("click", "[data-fold]", (fold) => {
  const id = above(fold, "[data-page]").dataset.page ?? "";
  const isOpening = fold.ariaExpanded === "false";
  const focus = `[data-page="${id}"] > .node [data-fold]`;
  enqueue(() => redraw(isOpening ? [id, ...openIds()] : openIds().filter((open) => open !== id), focus));
});

on("keydown", "[data-handle]", (handle, event) => {
  const findPlace = placesByKey[event.key];
  const id = above(handle, "[data-page]").dataset.page ?? "";
  if (findPlace) {
    event.preventDefault();
    enqueue(async () => {
      const row = rowOf(id);
      const place = row && findPlace(row);
      return place && move(id, place);
    });
  } else if (event.key === "Enter" || event.key === " ") {
    event.preventDefault();
    one(above(handle, ".node"), "[data-dialog*='/move']").click();
  }
});

on("dragstart", "[data-handle]", (handle, event) => {
  dragged = above(handle, "[data-page]");
  event.dataTransfer?.setData("text/plain", one(dragged, ".title").textContent ?? "");
  event.dataTransfer?.setDragImage(above(handle, ".node"), 16, 16);
});

on("dragover", ".node", (node, event) => {
  clearDropMarks();
  if (dragged && !dragged.contains(node)) {
    event.preventDefault();
    node.dataset.drop = dropZoneOf(node, event);
  }
});

on("drop", ".node", (node, event) => {
  event.preventDefault();
  const findPlace = { before: placeBefore, after: placeAfter, inside: placeInside }[dropZoneOf(node, event)];
  const place = findPlace(above(node, "[data-page]"));
  const id = dragged?.dataset.page;
  if (id && place && place.before !== id) {
    enqueue(() => move(id, place));
  }
});

on("dragend", "[data-handle]", () => {
  dragged = undefined;
  clearDropMarks();
});

on("input", "[data-parents]", (search) => searchSoon(() => findParents(/** @type {HTMLInputElement} */ (search))));
new MutationObserver(() => all(dialog, "[data-parents]").forEach((search) => findParents(/** @type {HTMLInputElement} */ (search))))
  .observe(dialog, { childList: true });

on("change", "[data-type]", (select) => {
  for (const fields of /** @type {HTMLFieldSetElement[]} */ (all(above(select, "form"), "[data-for-type]"))) {
    fields.hidden = fields.disabled = fields.dataset.forType !== /** @type {HTMLSelectElement} */ (select).value;
  }
});

// These forms load the screen again, and publishing would leave out what is typed. This runs before the listener that sends them.
document.addEventListener(
  "submit",
  (event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    const side = form.closest("[data-needs-saved-texts]");

    // Two cards with changes must not wait for each other. The browser asks before the other's are left.
    if (side instanceof HTMLElement && hasChanges(form.matches(".guarded") ? one(document, "[data-record-form]") : document)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      toast(side.dataset.needsSavedTexts);
    } else if (event.submitter?.dataset.keepFocus) {
      sessionStorage.setItem(FOCUS, event.submitter.dataset.keepFocus);
    }
  },
  { capture: true },
);

all(document, `[data-keep-focus="${sessionStorage.getItem(FOCUS)}"]`).at(0)?.focus();
sessionStorage.removeItem(FOCUS);

const wanted = rowOf(new URLSearchParams(location.search).get("at") ?? "");
const remembered = (sessionStorage.getItem(OPEN) ?? "").split(",").filter((id) => id && !openIds().includes(id));
const focus = wanted && `[data-page="${wanted.dataset.page}"] > .node .title`;
if (tree && remembered.length > 0) {
  enqueue(() => redraw([...openIds(), ...remembered], focus));
} else if (focus) {
  one(document, focus).focus();
}
