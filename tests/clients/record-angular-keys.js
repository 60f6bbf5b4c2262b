// Runs AngularJS with angular-gettext or angular-translate on some HTML, and prints the keys that the library looks up.
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';

/** @type {{ library: 'angular-gettext' | 'angular-translate', html: string }} */
const { library, html } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const { window } = new JSDOM(`<!DOCTYPE html><main>${html}</main>`, { runScripts: 'outside-only' });
window.eval(readFileSync('node_modules/angular/angular.js', 'utf8'));
window.eval(readFileSync(`node_modules/${library}/dist/${library}.js`, 'utf8'));

/** @type {Set<string>} */
const keys = new Set();
/** @param {string} key */
const record = (key) => void keys.add(key);

if (library === 'angular-gettext') {
  window.angular.module('app', ['gettext']).run(['gettextCatalog', (catalog) => {
    catalog.getStringFormFor = (_language, key) => record(key);
  }]);
} else {
  window.angular.module('app', ['pascalprecht.translate'])
    .value('record', record)
    .config(['$translateProvider', (provider) => {
      provider.translations('en', {}).preferredLanguage('en').useMissingTranslationHandler('record');
    }]);
}

window.angular.bootstrap(window.document.querySelector('main'), ['app']).get('$rootScope').$apply('n = 1');
console.log(JSON.stringify([...keys]));
window.close();
