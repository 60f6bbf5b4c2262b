// Text inputs: their exact values, their length limits, and the guard against leaving what has not been saved.
import { all, on } from "./dom.js";
import { settings } from "./settings.js";

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Input */

/** The inputs whose unsaved changes are worth a question. */
export const GUARDED = "textarea, [data-input], .guarded :is(input, select)";

const graphemes = new Intl.Segmenter();

/** @type {WeakMap<Input, string>} */
const savedValues = new WeakMap();

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function inputsOf(parent, selector) {
  return /** @type {Input[]} */ (all(parent, selector));
}

/** @param {Input} input */
export function valueOf(input) {
  return input instanceof HTMLInputElement && input.type === "checkbox" ? String(input.checked) : input.value;
}

/**
 * Gives inputs the values that the server sent, and remembers them.
 * @param {ParentNode} parent
 */
export function prepareInputs(parent) {
  for (const input of inputsOf(parent, GUARDED)) {
    if (input.dataset.value !== undefined) {
      input.value = JSON.parse(input.dataset.value);
    }

    markSaved(input);
    measure(input);
  }
}

/** @param {Input} input */
export function markSaved(input) {
  savedValues.set(input, valueOf(input));
}

/**
 * A number or a date that is half typed has no value, but it has been changed.
 * @param {Input} input
 */
export function isChanged(input) {
  return savedValues.has(input) && (savedValues.get(input) !== valueOf(input) || input.validity.badInput);
}

/** @param {ParentNode} parent */
export function hasChanges(parent) {
  return inputsOf(parent, GUARDED).some(isChanged);
}

/**
 * Replaces the selection as typing would, so that Ctrl+Z undoes it.
 * @param {HTMLTextAreaElement} input
 * @param {string} text
 */
export function type(input, text) {
  input.focus();
  if (!input.readOnly && !document.execCommand("insertText", false, text)) {
    input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/** @param {Input} input */
function measure(input) {
  const limit = Number(input.dataset.limit);
  const counter = input.parentElement?.querySelector(".counter");
  if (limit > 0 && counter) {
    const length = [...graphemes.segment(input.value)].length;
    counter.textContent = `${length} / ${limit}`;
    counter.classList.toggle("over", length > limit);
    input.setCustomValidity(length > limit ? settings.tooLong : "");
  }
}

on("input", "[data-limit]", (input) => measure(/** @type {Input} */ (input)));

addEventListener("beforeunload", (event) => {
  if (hasChanges(document)) {
    event.preventDefault();
  }
});
