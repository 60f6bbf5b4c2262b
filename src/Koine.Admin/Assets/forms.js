// Sends forms without leaving the page, so that a refusal keeps what was typed.
import { all, on, one } from "./dom.js";
import { request } from "./http.js";
import { GUARDED, inputsOf, markSaved } from "./inputs.js";
import { follow, show } from "./shell.js";

/**
 * A form's fields. Only files need multipart, which would turn each line feed into two characters.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [submitter]
 */
export function fieldsOf(form, submitter) {
  const fields = new FormData(form, submitter);
  return form.querySelector("[type=file]") ? fields : new URLSearchParams([...fields].map(([name, value]) => [name, String(value)]));
}

/**
 * Where a form's answer goes: where it says, or else in place of its dialog.
 * @param {HTMLElement} form
 */
function resultOf(form) {
  return document.getElementById(form.dataset.into ?? "") ?? all(form, "[data-result]").at(0) ?? form.closest("dialog");
}

on("submit", "form[data-form]", async (form, event) => {
  event.preventDefault();
  if (form.ariaBusy || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
    return;
  }

  form.ariaBusy = "true";
  const reply = await request(form.getAttribute("action") ?? "", fieldsOf(/** @type {HTMLFormElement} */ (form), event.submitter));
  form.ariaBusy = null;
  one(form, ":scope > .error").textContent = reply.ok ? "" : (reply.message ?? "");
  const result = resultOf(form);
  if (reply.html && result) {
    show(result, reply.html);
    (reply.ok ? result : form).scrollIntoView({ block: "nearest" });
  } else if (reply.ok) {
    inputsOf(form, GUARDED).forEach(markSaved);

    // A screen that can update itself cancels this event.
    if (form.dispatchEvent(new CustomEvent("koine:done", { bubbles: true, cancelable: true, detail: reply }))) {
      follow(reply);
    }
  }
});

// A preview holds only for the choices that it was made with.
on("change", "form[data-into]", (form) => resultOf(form)?.replaceChildren());

on("keydown", "form[data-form] textarea", (input, event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    input.closest("form")?.requestSubmit();
  }
});

on("change", "form.filters select", (select) => select.closest("form")?.requestSubmit());
