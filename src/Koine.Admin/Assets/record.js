// The record form. It sends only the inputs that were changed, so a fallback, being just a hint, is never saved.
import { above, afterPause, all, on, one } from "./dom.js";
import { request } from "./http.js";
import { inputsOf, isChanged, markSaved, valueOf } from "./inputs.js";
import { follow, show } from "./shell.js";

/**
 * @typedef {import("./inputs.js").Input} Input
 * @typedef {{ value: string, label: string, version: string }} TheirValue
 * @typedef {{ index: number, message: string, theirs: TheirValue | null }} InputProblem
 */

const checkSoon = afterPause(250);
const searchSoon = afterPause(250);

function isSideBySide() {
  return /** @type {HTMLInputElement} */ (one(document, "[data-side-by-side]")).checked;
}

function shownLanguages() {
  return all(document, "[data-show][aria-pressed=true]").map((tab) => tab.dataset.show ?? "");
}

/**
 * A hidden language keeps what was typed in it. The address remembers the choice.
 * @param {string[]} languages
 */
function showLanguages(languages) {
  const url = new URL(location.href);
  url.searchParams.delete("target");
  for (const tab of all(document, "[data-show]")) {
    const language = tab.dataset.show ?? "";
    const isShown = languages.includes(language);
    tab.ariaPressed = String(isShown);
    all(document, `.slot[data-language="${language}"]`).forEach((slot) => (slot.hidden = !isShown));
    if (isShown) {
      url.searchParams.append("target", language);
    }
  }

  history.replaceState(null, "", url);
}

/** @param {Input} input */
function describe(input) {
  const { source, record } = above(input, "[data-record]").dataset;
  const { field, link, fingerprint, version = "" } = input.dataset;
  const language = above(input, ".slot").dataset.language ?? "";
  return { source, record, field, link, fingerprint, version, language, value: valueOf(input) };
}

/** @param {Input[]} inputs */
function reveal(inputs) {
  showLanguages([...shownLanguages(), ...inputs.map((input) => describe(input).language)]);
  inputs[0]?.focus();
}

/**
 * @param {Input} input
 * @param {InputProblem} problem
 */
function showProblem(input, { message, theirs }) {
  const place = one(above(input, ".slot"), ":scope > .error");
  place.textContent = `${message} `;
  input.ariaInvalid = "true";
  if (!theirs) {
    return;
  }

  // The user has now seen their version, and may replace it.
  input.dataset.version = theirs.version;
  place.append(/** @type {HTMLTemplateElement} */ (one(document, "[data-their-button]")).content.cloneNode(true));
  one(place, "button").addEventListener("click", () => {
    if (input instanceof HTMLSelectElement && ![...input.options].some((option) => option.value === theirs.value)) {
      input.add(new Option(theirs.label, theirs.value));
    }

    input.value = theirs.value;
    input.ariaInvalid = null;
    markSaved(input);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    place.replaceChildren();
  });
}

/** @param {HTMLElement} form */
async function save(form) {
  const changed = inputsOf(form, "[data-input]").filter(isChanged);
  const invalid = changed.filter((input) => !input.checkValidity());
  if (invalid.length > 0) {
    reveal(invalid);
    invalid[0].reportValidity();
    return;
  }

  all(form, "p.error").forEach((error) => error.replaceChildren());
  changed.forEach((input) => (input.ariaInvalid = null));

  // What was typed during the save would vanish when the page is loaded again.
  form.inert = true;
  const reply = await request(form.getAttribute("action") ?? "", changed.map(describe));
  if (reply.ok) {
    changed.forEach(markSaved);
    follow(reply);
    return;
  }

  form.inert = false;
  const problems = Array.isArray(reply.data) ? /** @type {InputProblem[]} */ (reply.data) : [];
  const placed = problems.filter((problem) => changed[problem.index]);
  const others = problems.filter((problem) => !changed[problem.index]).map((problem) => problem.message);
  one(form, ".bulk .error").textContent = [reply.message, ...others].join(" ");
  placed.forEach((problem) => showProblem(changed[problem.index], problem));
  reveal(placed.map((problem) => changed[problem.index]));
}

/** @param {Input} input */
async function check(input) {
  const place = all(above(input, ".slot"), "[data-check]").at(0);
  const { language, version, value } = describe(input);
  const reply = place &&
    (await request(place.dataset.check ?? "", { unit: place.dataset.unit, language, version, forms: { text: value } }));
  if (reply?.ok && place && value === input.value) {
    show(place, reply.html);
  }
}

/** @param {HTMLInputElement} search */
async function findChoices(search) {
  const words = search.value;
  const reply = await request(`${search.dataset.choices}&${new URLSearchParams({ search: words })}`);
  const select = /** @type {HTMLSelectElement} */ (one(above(search, ".slot"), "select"));
  if (reply.ok && words === search.value) {
    const choices = /** @type {{ value: string, label: string }[]} */ (reply.data);
    [...select.options].filter((option) => option.value !== "" && !option.selected).forEach((option) => option.remove());
    select.append(...choices.filter(({ value }) => value !== select.value).map(({ label, value }) => new Option(label, value)));
  }
}

/**
 * Ticks the box of the chosen link. A link that the language lacks gets one first.
 * @param {HTMLSelectElement} select
 */
function addLink(select) {
  const slot = above(select, ".slot");
  let box = inputsOf(slot, "[data-link]").find((candidate) => candidate.dataset.link === select.value);
  if (!box) {
    const label = /** @type {HTMLTemplateElement} */ (one(slot, "template")).content.cloneNode(true);
    const fresh = /** @type {DocumentFragment} */ (label);
    [box] = inputsOf(fresh, "input");
    box.dataset.link = select.value;
    one(fresh, "bdi").textContent = select.selectedOptions[0].label;
    markSaved(box);
    one(slot, ".links").append(fresh);
  }

  /** @type {HTMLInputElement} */ (box).checked = true;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  select.value = "";
}

on("change", "[data-add-link]", (select) => addLink(/** @type {HTMLSelectElement} */ (select)));
on("click", "[data-show]", (tab) => {
  const language = tab.dataset.show ?? "";
  const others = isSideBySide() ? shownLanguages().filter((shown) => shown !== language) : [];
  showLanguages(isSideBySide() && tab.ariaPressed === "true" ? others : [...others, language]);
});

on("change", "[data-side-by-side]", () => isSideBySide() || showLanguages(shownLanguages().slice(0, 1)));
on("input", "[data-choices]", (search) => searchSoon(() => findChoices(/** @type {HTMLInputElement} */ (search))));

on("input", "[data-input]", (input) => {
  const { language } = above(input, ".slot").dataset;
  const hasChanged = inputsOf(document, `.slot[data-language="${language}"] [data-input]`).some(isChanged);
  document.querySelector(`[data-show="${language}"]`)?.classList.toggle("changed", hasChanged);
  checkSoon(() => check(/** @type {Input} */ (input)));
});

on("submit", "[data-record-form]", (form, event) => {
  event.preventDefault();
  void save(form);
});

on("keydown", "[data-record-form]", (form, event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.isComposing) {
    event.preventDefault();
    void save(form);
  }
});
