// Translates with i18next, whose HTTP backend fetches the bundles and reports missing keys. Node stays until the reports are sent.
import { readFileSync } from "node:fs";
import i18next from "i18next";
import HttpBackend from "i18next-http-backend";

/** @type {{ origin: string, token: string, language: string, calls: { key: string, options: object }[] }} */
const { origin, token, language, calls } = JSON.parse(readFileSync(process.argv[2], "utf8"));

await i18next.use(HttpBackend).init({
  lng: language,
  fallbackLng: "en",
  load: "currentOnly",
  ns: ["translation", "checkout"],
  saveMissing: true,
  backend: {
    loadPath: `${origin}/bundles/shop/{{lng}}/{{ns}}.json`,
    addPath: `${origin}/api/v1/projects/shop/missing-keys?language={{lng}}&namespace={{ns}}`,
    customHeaders: { Authorization: `Bearer ${token}` },
  },
});
console.log(JSON.stringify(calls.map(({ key, options }) => i18next.t(key, options))));
