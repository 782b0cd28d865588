// The tab's connection to its engine, which lives as long as the socket does.
import { openLanes } from '../audio/output.js';
import { changed } from '../model/changes.js';

const STOPPED = 'The studio does not answer. Your edits are kept in this tab.';

export const link = {
  /** The server's name for this tab; empty while there is no connection. */
  tab: '',
  /** Why the connection was lost; empty if it was not. */
  loss: '',
};

/** @type {Worker | undefined} */
let worker;
/** @type {((event: ServerEvent) => void)[]} */
const listeners = [];

/** @param {(event: ServerEvent) => void} listener */
export function onServerEvent(listener) {
  listeners.push(listener);
}

/** Sends a command that may not wait, such as a note. @param {(string | number)[]} words */
export function command(...words) {
  worker?.postMessage(words.join(' '));
}

export async function connect() {
  worker?.terminate();
  worker = new Worker(new URL('socket-worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => receive(data);
  worker.onerror = () => receive({ type: 'closed', reason: '' });
  const address = new URL('socket', location.href).href.replace(/^http/, 'ws');
  worker.postMessage(address, [await openLanes()]);
}

/** @param {ServerEvent} event */
function receive(event) {
  if (event.type === 'open') {
    Object.assign(link, { tab: event.tab, loss: '' });
  } else if (event.type === 'closed') {
    Object.assign(link, { tab: '', loss: event.reason || STOPPED });
  }
  for (const listener of listeners) listener(event);
  changed();
}

// A page that the browser keeps for its Back button must not keep an engine too.
addEventListener('pagehide', () => worker?.terminate());
addEventListener('pageshow', (event) => event.persisted && connect());
