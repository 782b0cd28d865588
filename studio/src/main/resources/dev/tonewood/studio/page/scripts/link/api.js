// Requests to this tab's engine. A refusal becomes an Error in the server's own words.
import { link } from './link.js';

/** @typedef {Record<string, string | number>} Query */

/** @param {string} action @param {Query} [query] @param {Blob | string} [body] */
export async function request(action, query = {}, body = undefined) {
  if (!link.tab) throw new Error('The studio is not connected.');
  const search = new URLSearchParams(Object.entries(query).map(([key, it]) => [key, `${it}`]));
  const response = await fetch(`api/${link.tab}/${action}?${search}`, { method: 'POST', body });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** @param {string} action @param {Query} [query] @param {Blob | string} [body] */
export async function ask(action, query = {}, body = undefined) {
  return (await request(action, query, body)).json();
}

/**
 * Sends a file. Its size is offered first, since a browser that is refused in the middle of an
 * upload may never read why.
 * @param {string} action @param {File} file @param {Query} [query]
 */
export async function upload(action, file, query = {}) {
  await request('offer', { action, name: file.name, bytes: file.size });
  return ask(action, { name: file.name, ...query }, file);
}

/** Saves the answer as a download. @param {string} action @param {string} fileName */
export async function download(action, fileName) {
  save(await (await request(action)).blob(), fileName);
}

const SAVING_MS = 60_000;

/** @param {Blob} content @param {string} fileName */
export function save(content, fileName) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_MS);
}
