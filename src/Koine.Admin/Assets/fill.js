// Fills a language by machine. The server answers with a line for each step, and stops when the request does.
import { on, one } from "./dom.js";
import { fieldsOf } from "./forms.js";
import { read, send } from "./http.js";
import { settings } from "./settings.js";
import { dialog, show } from "./shell.js";

/**
 * @param {ReadableStream<BufferSource>} body
 * @returns {AsyncGenerator<import("./http.js").Reply>}
 */
async function* repliesIn(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    yield* lines.map((line) => JSON.parse(line));
  }
}

/**
 * @param {HTMLElement} form
 * @param {Response} response
 * @returns {Promise<string>} What went wrong, if anything.
 */
async function watch(form, response) {
  if (!response.body || !response.headers.get("Content-Type")?.includes("ndjson")) {
    return (await read(response)).message ?? "";
  }

  for await (const reply of repliesIn(response.body)) {
    if (reply.html) {
      show(one(form, "[data-result]"), reply.html);
      return "";
    }

    const { done, total } = /** @type {{ done: number, total: number }} */ (reply.data);
    Object.assign(one(form, "progress"), { max: total || 1, value: done });
    one(form, "[data-result]").textContent = `${done} / ${total}`;
  }

  return settings.offline;
}

on("submit", "form[data-fill]", async (element, event) => {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (element);
  if (form.ariaBusy) {
    return;
  }

  const stop = new AbortController();
  dialog.addEventListener("close", () => stop.abort(), { once: true });
  dialog.addEventListener("close", () => location.reload(), { once: true });
  form.ariaBusy = "true";
  one(form, "progress").hidden = false;
  one(form, ":scope > .error").textContent = await send(form.action, fieldsOf(form), stop.signal)
    .then((response) => watch(form, response))
    .catch(() => settings.offline);
  one(form, "progress").hidden = true;
  form.ariaBusy = null;
});
