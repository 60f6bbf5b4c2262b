// Runs on the application's own pages: Alt-click on a text opens it in the editor, in a frame.
// It stands alone and styles by script, so that it needs no more of the page's security policy than script-src and frame-src 'self'.

// Keeps the frame's address within what servers accept.
const MAX_ENCODED_LENGTH = 1800;

/**
 * The text under the pointer, and then the larger pieces that it may be part of.
 * @param {Element} element
 * @param {MouseEvent} event
 */
function textsAt(element, event) {
  const clicked = [...element.childNodes].find((node) => node instanceof Text && isUnder(node, event));
  const label = element instanceof HTMLInputElement && ["submit", "button", "reset"].includes(element.type) ? element.value : null;
  const attribute = ["placeholder", "alt", "aria-label", "title"].map((name) => element.getAttribute(name)).find(Boolean);
  const texts = [clicked?.textContent, label, element.textContent, attribute, element.parentElement?.textContent];
  const squeezed = texts.map((text) => text?.replace(/\s+/g, " ").trim() ?? "").filter(Boolean);
  return [...new Set(squeezed)].map(shorten).slice(0, 4);
}

/**
 * @param {Text} node
 * @param {MouseEvent} event
 */
function isUnder(node, { clientX: x, clientY: y }) {
  const range = document.createRange();
  range.selectNodeContents(node);
  return [...range.getClientRects()].some((box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom);
}

/**
 * A text that is cut short ends in an ellipsis, and the server then compares beginnings.
 * @param {string} text
 */
function shorten(text) {
  let room = MAX_ENCODED_LENGTH;
  const kept = [...text.slice(0, room)].filter((character) => (room -= String(new URLSearchParams([["", character]])).length - 1) >= 0);
  return kept.join("") === text ? text : `${kept.slice(0, -1).join("")}…`;
}

/** @param {URL} url */
function openFrame(url) {
  const dialog = document.createElement("dialog");
  const frame = document.createElement("iframe");
  dialog.style.cssText = "width:min(38rem,94vw);height:20rem;max-width:none;max-height:84vh;margin-top:8vh;padding:0;"
    + "box-sizing:content-box;border:1px solid #8886;border-radius:12px;overflow:hidden;box-shadow:0 12px 48px #0006";
  frame.style.cssText = "width:100%;height:100%;border:0;display:block";
  frame.title = "Koine";
  frame.src = url.href;
  dialog.ariaLabel = "Koine";
  dialog.append(frame);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return frame;
}

/** @type {HTMLIFrameElement | undefined} */
let frame;
let hasTyped = false;

addEventListener("input", () => (hasTyped = true), { capture: true });

addEventListener(
  "click",
  (event) => {
    const [element] = event.composedPath();
    if (!event.altKey || !(element instanceof Element)) {
      return;
    }

    event.preventDefault();
    event.stopImmediatePropagation();
    const url = new URL("in-context", import.meta.url);
    url.searchParams.set("in", document.documentElement.lang);
    textsAt(element, event).forEach((text) => url.searchParams.append("text", text));
    frame = openFrame(url);
  },
  { capture: true },
);

addEventListener("message", (event) => {
  const dialog = frame?.closest("dialog");
  if (!dialog || event.origin !== location.origin || event.source !== frame?.contentWindow) {
    return;
  }

  if (event.data?.koine === "resized") {
    dialog.style.height = `${Number(event.data.height) + 1}px`;
    return;
  }

  dialog.close();

  // Loading the page again shows the new text, but would lose what has been typed into it.
  if (event.data?.koine === "saved" && !hasTyped) {
    location.reload();
  }
});
