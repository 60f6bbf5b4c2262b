// Usage: angular-gettext.cjs FOLDER OUTPUT. Does what angular-gettext's Grunt and Gulp tasks do, without starting either.
const fs = require('node:fs');
const path = require('node:path');
const { Extractor } = require('angular-gettext-tools');

/** @type {string[]} */
const [folder, output] = process.argv.slice(2);
const extractor = new Extractor();
for (const name of fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(html|js)$/.test(name))) {
  const file = path.join(folder, name);
  extractor.parse(file, fs.readFileSync(file, 'utf8'));
}

fs.writeFileSync(output, extractor.toString());
