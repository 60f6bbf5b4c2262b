// Usage: angular-translate-quality.cjs FOLDER. Exits with 1 on any finding.
const { validate } = require('angular-translate-quality');

/** @type {string} */
const folder = process.argv[2];
const isValid = validate({ loc_i18n: `${folder}/i18n/`, loc_html: `${folder}/views/**/`, fail_on_warning: true });
process.exitCode = isValid ? 0 : 1;
