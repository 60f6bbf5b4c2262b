import { untilReleased } from "./press.js";
import { settings } from "./settings.js";

/**
 * The server's answer.
 * @typedef {object} Reply
 * @property {boolean} ok
 * @property {string | null} [message] What to tell the user.
 * @property {string | null} [html] Markup to show.
 * @property {string | null} [go] The address to go to next.
 * @property {unknown} [data]
 */

/**
 * Asks the server, and never throws: every failure is a reply with a message.
 * @param {string} url
 * @param {object} [body] What to post: a form's fields, or anything else as JSON.
 * @returns {Promise<Reply>}
 */
export async function request(url, body) {
  const reply = await attempt(url, body);
  if (reply.data !== "expired") {
    return reply;
  }

  // The user has signed in again since this page was loaded.
  const session = await attempt(`${settings.root}session`);
  if (!session.ok) {
    return session;
  }

  settings.token = /** @type {typeof settings.token} */ (session.data);
  return attempt(url, body);
}

/**
 * @param {string} url
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
export function send(url, body, signal) {
  const headers = new Headers({ Accept: "application/json", [settings.token.header]: settings.token.value });
  if (body === undefined || body instanceof FormData || body instanceof URLSearchParams) {
    return fetch(url, { method: body ? "POST" : "GET", headers, body, signal });
  }

  headers.set("Content-Type", "application/json");
  return fetch(url, { method: "POST", headers, body: JSON.stringify(body), signal });
}

/**
 * A proxy's error page or a host's sign-in page is no reply, whatever its status.
 * @param {Response} response
 * @returns {Promise<Reply>}
 */
export async function read(response) {
  const reply = await response.json().catch(() => null);
  const isOurs = reply !== null && typeof reply === "object" && "go" in reply;
  return isOurs ? { ...reply, ok: response.ok } : { ok: false, message: settings.failed };
}

/**
 * @param {string} url
 * @param {object} [body]
 * @returns {Promise<Reply>}
 */
async function attempt(url, body) {
  const reply = await send(url, body).then(read, () => ({ ok: false, message: settings.offline }));
  await untilReleased();
  return reply;
}
