// Prints, as a JSON string, the template that angular-gettext-tools makes of some files.
import { readFileSync } from 'node:fs';
import tools from 'angular-gettext-tools';

/** @type {Record<string, string>} The content of each file by its name. */
const files = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const extractor = new tools.Extractor();
for (const [name, content] of Object.entries(files)) {
  extractor.parse(name, content);
}

console.log(JSON.stringify(extractor.toString()));
