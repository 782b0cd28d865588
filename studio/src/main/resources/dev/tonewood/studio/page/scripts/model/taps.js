// The recordings of taps, by number. The page keeps them, to give to a new connection.
import { upload } from '../link/api.js';
import { onServerEvent } from '../link/link.js';

/** @type {Map<number, File>} */
const files = new Map();
/** The server holds only the last few. @type {number[]} */
let held = [];
const MOST_HELD = 8;
let count = 0;

/** Has a recording factored, and gives its number. @param {File} file */
export async function addTap(file) {
  const tap = ++count;
  await sendTap(tap, file);
  files.set(tap, file);
  return tap;
}

/** @param {number} tap */
export function fileOf(tap) {
  return files.get(tap);
}

/** Sees that the server holds these taps. @param {number[]} taps */
export async function sendTaps(...taps) {
  for (const tap of taps) {
    const file = files.get(tap);
    if (file && !held.includes(tap)) await sendTap(tap, file);
  }
}

/** @param {number} tap @param {File} file */
async function sendTap(tap, file) {
  await upload('tap', file, { tap });
  held = [...held, tap].slice(-MOST_HELD);
}

onServerEvent((event) => {
  if (event.type === 'open') held = [];
});
