// Renders a Vue component with vue-i18n and a fetched bundle.
import { readFileSync } from "node:fs";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { createI18n } from "vue-i18n";

/** @type {{ bundles: string, language: string, template: string }} */
const { bundles, language, template } = JSON.parse(readFileSync(process.argv[2], "utf8"));

const i18n = createI18n({ legacy: false });
const response = await fetch(`${bundles}/${language}.json?format=vue-i18n`);
i18n.global.setLocaleMessage(language, await response.json());
i18n.global.locale.value = language;
console.log(JSON.stringify(await renderToString(createSSRApp({ template }).use(i18n))));
