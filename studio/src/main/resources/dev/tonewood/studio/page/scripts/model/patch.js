// Every choice that shapes the sound. The page owns it and the server follows, so no failure of
// the server can lose an edit.
import { ask, download, upload } from '../link/api.js';
import { onServerEvent } from '../link/link.js';
import { changed } from './changes.js';
import { History } from './history.js';
import { following, jobs, run, tell } from './jobs.js';
import { sendTaps } from './taps.js';

const STORED = 'tonewood.patch';

/** @type {History<Patch>} */
export const patch = new History({
  origin: { name: 'nylon-guitar', source: null },
  knobs: {},
  tap: 0,
  secondTap: 0,
  modes: [],
  throughTap: false,
  asWritten: false,
  ...JSON.parse(sessionStorage.getItem(STORED) ?? '{}'),
});

/** What the server makes of the patch. */
export const sheets = {
  /** @type {Origin[]} */
  origins: [],
  /** @type {InstrumentSheet | null} */
  instrument: null,
  /** @type {BodySheet | null} */
  body: null,
  /** Counts the patches that the server has taken. */
  version: 0,
};

/** The last patch that was sent, with its number. @type {{patch: Patch | null, number: number}} */
let newest = { patch: null, number: 0 };
let readyNumber = 0;

/** Whether the engine has prepared every key for the present patch. */
export function isReady() {
  return newest.patch === patch.present && newest.number === readyNumber && !jobs.has('patch');
}

const send = following('patch', async () => {
  const sent = patch.present;
  newest = { patch: sent, number: newest.number + 1 };
  await sendTaps(sent.tap, sent.secondTap);
  Object.assign(sheets, await ask('patch', { number: newest.number }, JSON.stringify(sent)));
  sheets.version++;
  sessionStorage.setItem(STORED, JSON.stringify({ origin: sent.origin, knobs: sent.knobs }));
});

/** @param {Partial<Patch>} change @param {string} [gesture] joins changes into one step of undo */
export function edit(change, gesture = '') {
  patch.set({ ...patch.present, ...change }, gesture);
  changed();
  return send();
}

export function undo() {
  patch.undo();
  send();
}

export function redo() {
  patch.redo();
  send();
}

/** @param {Origin} origin */
export function choose(origin) {
  offer(origin);
  return edit({ origin, knobs: {}, asWritten: false });
}

/** @param {Origin} origin */
export function isChosen({ name, source }) {
  return name === patch.present.origin.name && source === patch.present.origin.source;
}

/** A user's instrument joins the list, in place of an earlier one of its name. @param {Origin} origin */
function offer(origin) {
  if (origin.source === null) return;
  const others = sheets.origins.filter((it) => it.source === null || it.name !== origin.name);
  sheets.origins = [origin, ...others];
}

/** @param {File} file */
export function openInstrument(file) {
  return run('instrument', async () => choose(await upload('instrument', file)));
}

export function saveInstrument() {
  return run('save', async () => {
    await send();
    const { origin, throughTap } = patch.present;
    const file = `${origin.source === null ? 'my-' : ''}${origin.name}.toml`;
    await download('instrument-file', file);
    const body = throughTap ? ' The tapped body is a file of its own; save it in Body.' : '';
    tell(`Saved. Play it with “tonewood render song.mid --instrument ${file}”.${body}`);
  });
}

onServerEvent((event) => {
  if (event.type === 'ready') readyNumber = event.number;
  if (event.type !== 'open') return;
  send();
  run('instruments', async () => {
    if (sheets.origins.length === 0) sheets.origins = await ask('instruments');
    offer(patch.present.origin);
  });
});
