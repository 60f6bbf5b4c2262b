// What every screen has: fragments from the server, messages, dialogs, menus and preferences.
import { above, all, on, one } from "./dom.js";
import { request } from "./http.js";
import { hasChanges, prepareInputs } from "./inputs.js";
import { settings } from "./settings.js";

const FLASH = "koine.editor.flash";
const YEAR = 365 * 24 * 60 * 60;

const locale = document.documentElement.lang;
const times = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
let toastTimer = 0;

export const dialog = /** @type {HTMLDialogElement} */ (one(document, "#remote"));

/**
 * Shows markup that the server rendered, and in which it has encoded all text.
 * @param {HTMLElement} element
 * @param {string | null | undefined} html
 */
export function show(element, html) {
  element.innerHTML = html ?? "";
  prepare(element);
}

/** @param {string | null | undefined} message */
export function toast(message) {
  const element = one(document, "#toast");
  element.textContent = message ?? "";
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (element.textContent = ""), 6000);
}

/**
 * Goes where a reply says, or loads this page again, and shows its message there.
 * @param {import("./http.js").Reply} reply
 */
export function follow(reply) {
  sessionStorage.setItem(FLASH, reply.message ?? "");
  if (reply.go) {
    location.assign(reply.go);
  } else {
    location.reload();
  }
}

/** @param {string} url */
export async function openDialog(url) {
  const reply = await request(url);
  if (reply.ok) {
    show(dialog, reply.html);
    dialog.showModal();
  } else {
    toast(reply.message);
  }
}

/** @param {HTMLElement} parent */
function prepare(parent) {
  prepareInputs(parent);
  for (const time of all(parent, "time")) {
    time.textContent = times.format(new Date(time.getAttribute("datetime") ?? ""));
  }

  for (const place of all(parent, "[data-load]")) {
    void load(place);
  }
}

/** @param {HTMLElement} place */
async function load(place) {
  const reply = await request(place.dataset.load ?? "");
  if (reply.ok) {
    show(place, reply.html);
  } else {
    place.textContent = reply.message ?? "";
  }
}

// One source after another, since a first count is heavy.
async function countFailing() {
  for (const card of all(document, "[data-failing]")) {
    const reply = await request(card.dataset.failing ?? "");
    const counts = /** @type {Record<string, number> | null | undefined} */ (reply.data);
    for (const link of all(card, ".failing")) {
      const count = counts?.[above(link, "tr").dataset.language ?? ""];
      link.textContent = count?.toLocaleString(locale) ?? "?";
      link.classList.toggle("zero", !count);
      link.title = reply.message ?? "";
    }
  }
}

on("click", "[data-dialog]", (button) => openDialog(button.dataset.dialog ?? ""));
// Unlike navigator.clipboard, this also works on a server that is reached without HTTPS.
on("click", "[data-copy]", (button) => {
  getSelection()?.selectAllChildren(one(dialog, ".secret"));
  if (document.execCommand("copy")) {
    button.textContent = button.dataset.copy ?? "";
  }
});

on("click", "[data-close]", () => dialog.close());
dialog.addEventListener("close", () => dialog.open || dialog.replaceChildren());
dialog.addEventListener("cancel", (event) => {
  if (hasChanges(dialog) && !confirm(settings.discard)) {
    event.preventDefault();
  }
});

on("click", "body", (_, event) => {
  for (const menu of all(document, ".menu[open]").filter((open) => !event.composedPath().includes(open))) {
    menu.removeAttribute("open");
  }
});

on("keydown", ".menu[open]", (menu, event) => {
  if (event.key === "Escape") {
    menu.removeAttribute("open");
    one(menu, "summary").focus();
  }
});

on("change", "[data-preference]", (select) => {
  const { value } = /** @type {HTMLSelectElement} */ (select);
  const path = settings.root.slice(0, -1) || "/";
  document.cookie = `koine.editor.${select.dataset.preference}=${value}; path=${path}; max-age=${YEAR}; samesite=lax`;
  if (select.dataset.preference === "theme") {
    document.documentElement.dataset.theme = value;
  } else {
    location.reload();
  }
});

for (const select of all(document, "[data-preference=theme]")) {
  /** @type {HTMLSelectElement} */ (select).value = document.documentElement.dataset.theme ?? "";
}

prepare(document.body);
toast(sessionStorage.getItem(FLASH));
sessionStorage.removeItem(FLASH);
void countFailing();
