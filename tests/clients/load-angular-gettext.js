// Renders a page with angular-gettext, whose loadRemote fetches the bundle.
import { readFileSync } from "node:fs";
import { render } from "./angular-page.js";

/** @type {{ bundles: string, language: string, body: string }} */
const { bundles, language, body } = JSON.parse(readFileSync(process.argv[2], "utf8"));

const texts = await render(
  body,
  ["angular-gettext/dist/angular-gettext.js"],
  (angular) => angular.module("app", ["gettext"]),
  (injector) => {
    const gettextCatalog = injector.get("gettextCatalog");
    gettextCatalog.setCurrentLanguage(language);
    return gettextCatalog.loadRemote(`${bundles}/${language}.json?format=angular-gettext`);
  },
);
console.log(JSON.stringify(texts));
