import { one } from "./dom.js";

/**
 * What the server tells the scripts: where it is, and their few sentences in the user's language.
 * @typedef {object} Settings
 * @property {string} root The editor's path, ending in a slash.
 * @property {{ header: string, value: string }} token The antiforgery token.
 * @property {string} offline
 * @property {string} failed
 * @property {string} discard
 * @property {string} tooLong
 */

/** @type {Settings} */
export const settings = JSON.parse(one(document, "meta[name=koine]").getAttribute("content") ?? "");
