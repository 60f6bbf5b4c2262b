// Formats each case in a JSON file with intl-messageformat, and prints the results; null stands for an error.
import { readFileSync } from "node:fs";
import { IntlMessageFormat } from "intl-messageformat";

/** @typedef {{ language: string, message: string, values: Record<string, string | number> }} Case */

/**
 * @param {Case} item
 * @returns {string | null}
 */
function format({ language, message, values }) {
  const revived = Object.entries(values).map(([name, value]) => [name, name === "date" ? new Date(value) : value]);
  try {
    return String(new IntlMessageFormat(message, language, undefined, { ignoreTag: true }).format(Object.fromEntries(revived)));
  } catch {
    return null;
  }
}

/** @type {Case[]} */
const cases = JSON.parse(readFileSync(process.argv[2], "utf8"));
console.log(JSON.stringify(cases.map(format)));
