// Renders a page with angular-translate, whose static-files loader fetches the bundle.
import { readFileSync } from "node:fs";
import { render } from "./angular-page.js";

/** @type {{ bundles: string, language: string, body: string }} */
const { bundles, language, body } = JSON.parse(readFileSync(process.argv[2], "utf8"));

const texts = await render(
  body,
  ["angular-translate/dist/angular-translate.js", "angular-translate-loader-static-files/angular-translate-loader-static-files.js"],
  (angular) =>
    angular.module("app", ["pascalprecht.translate"]).config([
      "$translateProvider",
      (provider) => {
        provider.useStaticFilesLoader({ prefix: `${bundles}/`, suffix: ".json" });
        provider.useSanitizeValueStrategy("escape");
      },
    ]),
  (injector) => injector.get("$translate").use(language),
);
console.log(JSON.stringify(texts));
