// A page with AngularJS on it, in jsdom, whose requests obey CORS as a browser's do.
import { readFileSync } from "node:fs";
import { JSDOM } from "jsdom";

/**
 * Starts an application on a page of another origin than the bundles', and returns each paragraph's text once it is ready.
 * @param {string} body
 * @param {string[]} scripts Files in node_modules, to load after AngularJS.
 * @param {(angular: any) => void} define Defines the module "app".
 * @param {(injector: any) => Promise<unknown>} load
 * @returns {Promise<string[]>}
 */
export async function render(body, scripts, define, load) {
  const { window } = new JSDOM(`<!doctype html><body>${body}</body>`, { url: "http://localhost/", runScripts: "outside-only" });
  for (const script of ["angular/angular.js", ...scripts]) {
    window.eval(readFileSync(`node_modules/${script}`, "utf8"));
  }

  define(window.angular);
  const injector = window.angular.bootstrap(window.document.body, ["app"]);
  const scope = injector.get("$rootScope");
  await new Promise((resolve, reject) => scope.$apply(() => load(injector).then(resolve, reject)));
  scope.$apply();
  const texts = [...window.document.querySelectorAll("p")].map((paragraph) => paragraph.textContent);
  window.close();
  return texts;
}
