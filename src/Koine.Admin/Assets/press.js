// An answer from the server can move or replace a button. If that happened between its press and its release, the click would be lost.
import { on } from "./dom.js";

// For a release that the browser never reports.
const LONGEST_PRESS = 10_000;

let released = Promise.resolve();
let release = () => {};

/** Waits while a button is held down, and until its click has been handled. */
export function untilReleased() {
  return released;
}

on("pointerdown", "button, a, summary, .check, .view", () => {
  release();
  released = new Promise((resolve) => {
    release = () => void setTimeout(resolve);
    setTimeout(resolve, LONGEST_PRESS);
  });
});

for (const name of ["pointerup", "pointercancel", "contextmenu"]) {
  addEventListener(name, () => release(), { capture: true });
}
