// The editor's side of in-context editing: a page in a frame, which tells the page around it when it is done.
import { openEditor } from "./cell-editor.js";
import { all, on } from "./dom.js";
import { request } from "./http.js";
import { hasChanges } from "./inputs.js";
import { settings } from "./settings.js";

let hasSaved = false;

async function leave() {
  if (hasSaved) {
    await request(`${settings.root}in-context/ready`);
  }

  if (!hasChanges(document) || confirm(settings.discard)) {
    parent.postMessage({ koine: hasSaved ? "saved" : "closed" }, location.origin);
  }
}

if (document.body.classList.contains("framed")) {
  on("click", "[data-leave]", leave);
  document.addEventListener("keydown", (event) => event.key === "Escape" && !event.isComposing && leave());
  document.addEventListener("koine:saved", () => {
    hasSaved = true;
    if (!hasChanges(document)) {
      void leave();
    }
  });

  const resize = () => parent.postMessage({ koine: "resized", height: document.body.offsetHeight }, location.origin);
  new ResizeObserver(resize).observe(document.body);

  const cells = all(document, ".cell:last-child");
  if (cells.length === 1) {
    openEditor(cells[0]);
  }
}
