// The editor inside a cell. It closes only when its text is saved or its user cancels, so several can be open at once.
import { above, afterPause, all, on, one } from "./dom.js";
import { request } from "./http.js";
import { hasChanges, prepareInputs, type } from "./inputs.js";
import { focusCell, neighbourOf, unitOf, updateRows, urlOf } from "./rows.js";
import { show } from "./shell.js";

const checkSoon = afterPause(250);

/** @type {WeakMap<HTMLElement, HTMLTextAreaElement>} */
const lastInputs = new WeakMap();

/**
 * Opens a cell's editor, and returns it; null if the user may not write here.
 * @param {HTMLElement} cell
 */
export function openEditor(cell) {
  for (const other of all(document, ".editor").filter((open) => !cell.contains(open) && !open.ariaBusy && !hasChanges(open))) {
    other.remove();
  }

  const template = cell.querySelector("template");
  if (!template) {
    focusCell(cell);
    return null;
  }

  if (!cell.querySelector(".editor")) {
    cell.append(template.content.cloneNode(true));
    prepareInputs(cell);
  }

  const editor = one(cell, ".editor");
  (lastInputs.get(editor) ?? one(editor, "textarea")).focus();
  editor.scrollIntoView({ block: "nearest" });
  return editor;
}

/**
 * @param {HTMLElement} editor
 * @param {string} text
 */
export function insert(editor, text) {
  type(lastInputs.get(editor) ?? textsOf(editor)[0], text);
}

/**
 * Fills in a suggestion. A single text serves the last plural form, and the last plural form a single text.
 * @param {HTMLElement} editor
 * @param {Record<string, string>} values
 * @param {boolean} isByMachine
 */
export function useSuggestion(editor, values, isByMachine) {
  const inputs = textsOf(editor);
  const fits = inputs.some((input) => input.name in values);
  replaceTexts(editor, (input) => (fits ? values[input.name] : input === inputs.at(-1) ? Object.values(values).at(-1) : undefined));
  editor.dataset.machine = isByMachine ? JSON.stringify(describe(editor).forms) : "";
}

/** @param {HTMLElement} editor */
export function copySource(editor) {
  replaceTexts(editor, (input) => JSON.parse(input.dataset.source ?? '""'));
}

/** @param {HTMLElement} editor */
function textsOf(editor) {
  return [...editor.querySelectorAll("textarea")];
}

/**
 * @param {HTMLElement} editor
 * @param {(input: HTMLTextAreaElement) => string | undefined} textFor
 */
function replaceTexts(editor, textFor) {
  for (const input of textsOf(editor).reverse()) {
    const text = textFor(input);
    if (text) {
      input.select();
      type(input, text);
    }
  }
}

/** @param {HTMLElement} editor */
function describe(editor) {
  return {
    unit: unitOf(editor),
    language: above(editor, ".cell").dataset.language,
    forms: Object.fromEntries(textsOf(editor).map((input) => [input.name, input.value])),
    version: editor.dataset.version,
    fingerprint: editor.dataset.fingerprint,
  };
}

/** @param {HTMLElement} editor */
function close(editor) {
  const cell = above(editor, ".cell");
  const hadFocus = editor.contains(document.activeElement);
  editor.remove();
  if (hadFocus || document.activeElement === document.body) {
    focusCell(cell);
  }
}

/** @param {HTMLElement} editor */
async function check(editor) {
  const typed = editor.isConnected && describe(editor);
  const reply = typed && (await request(urlOf(editor, "texts/check"), typed));

  // An answer about what has since been changed would be wrong.
  if (reply && reply.ok && editor.isConnected && JSON.stringify(typed) === JSON.stringify(describe(editor))) {
    show(one(editor, "[data-findings]"), reply.html);
  }
}

/**
 * @param {HTMLElement} editor
 * @param {string} state
 * @param {boolean} movesOn
 */
async function save(editor, state, movesOn) {
  if (editor.ariaBusy) {
    return;
  }

  const cell = above(editor, ".cell");
  const typed = describe(editor);
  const isByMachine = state === "translated" && editor.dataset.machine === JSON.stringify(typed.forms);
  editor.dataset.state = state;
  setBusy(editor, true);
  const reply = await request(urlOf(cell, "texts/save"), { ...typed, state: isByMachine ? "machine" : state });
  setBusy(editor, false);
  if (!reply.ok) {
    one(editor, ":scope > .error").textContent = reply.message ?? "";
    show(one(editor, "[data-conflict]"), reply.html);
    editor.scrollIntoView({ block: "nearest" });
    return;
  }

  // If the user has gone elsewhere meanwhile, the focus stays with them.
  const isStillHere = editor.contains(document.activeElement);
  close(editor);
  updateRows(above(cell, "[data-grid]"), reply.html);
  cell.dispatchEvent(new CustomEvent("koine:saved", { bubbles: true }));
  if (movesOn && isStillHere) {
    moveOn(cell);
  }
}

/**
 * What was typed during a save would vanish with the editor.
 * @param {HTMLElement} editor
 * @param {boolean} isBusy
 */
function setBusy(editor, isBusy) {
  editor.ariaBusy = isBusy ? "true" : null;
  textsOf(editor).forEach((input) => (input.readOnly = isBusy));
}

/** @param {HTMLElement} cell */
function moveOn(cell) {
  const next = neighbourOf(cell, 1);
  const nextPage = document.querySelector("a[rel=next]");
  if (next) {
    openEditor(next);
  } else if (nextPage instanceof HTMLAnchorElement && !hasChanges(document)) {
    location.assign(`${nextPage.href}#edit=${cell.dataset.language}`);
  }
}

on("focusin", ".editor textarea", (input) => lastInputs.set(above(input, ".editor"), /** @type {HTMLTextAreaElement} */ (input)));
on("input", ".editor", (editor) => checkSoon(() => check(editor)));
on("click", ".editor [data-insert]", (button) => insert(above(button, ".editor"), button.dataset.insert ?? ""));
on("click", "[data-copy-source]", (button) => copySource(above(button, ".editor")));
on("click", "[data-cancel]", (button) => close(above(button, ".editor")));

on("submit", ".editor", (editor, event) => {
  event.preventDefault();
  void save(editor, event.submitter?.getAttribute("value") ?? "translated", false);
});

on("click", "[data-keep]", async (button) => {
  const editor = above(button, ".editor");
  if (button.dataset.keep === "mine") {
    editor.dataset.version = above(button, ".conflict").dataset.version;
    await save(editor, editor.dataset.state ?? "translated", false);
  } else {
    const grid = above(editor, "[data-grid]");
    const row = request(urlOf(grid, "texts/row", { unit: unitOf(editor) }));
    close(editor);
    updateRows(grid, (await row).html);
  }
});

on("keydown", ".editor", (editor, event) => {
  // While an input method composes, Enter and Escape belong to it.
  if (event.isComposing) {
    return;
  }

  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    const approves = event.shiftKey && editor.querySelector("[value=approved]") !== null;
    void save(editor, approves ? "approved" : "translated", true);
  } else if (event.key === "Escape" && !editor.ariaBusy) {
    close(editor);
  } else if (event.key === "F2") {
    copySource(editor);
  } else {
    return;
  }

  event.preventDefault();
});
