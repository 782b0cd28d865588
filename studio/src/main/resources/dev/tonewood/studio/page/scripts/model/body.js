// A tapped body, and the edits to its modes.
import { download } from '../link/api.js';
import { stem } from '../ui/format.js';
import { run, tell } from './jobs.js';
import { edit, patch, sheets } from './patch.js';
import { addTap } from './taps.js';
import { markSaved, markUnsaved } from './unsaved.js';

/** The mode that is pointed at, and where it has been dragged to so far; 0 Hz if it is not held. */
export const grip = { index: -1, frequencyHz: 0 };

/** A piece's own instruments have their own bodies, so they give way to a tapped one. */
const THROUGH_TAP = { throughTap: true, asWritten: false };

/** @param {boolean} through */
export function playThroughTap(through) {
  edit(through ? THROUGH_TAP : { throughTap: false });
}

/** @param {File} file @param {boolean} second whether to overlay it on the first */
export function openTap(file, second) {
  return run('tap', async () => {
    const tap = await addTap(file);
    grip.index = -1;
    await edit(second ? { secondTap: tap } : { tap, secondTap: 0, modes: [], ...THROUGH_TAP });
  });
}

/** A mode as it has been edited. @param {BodySheet} body @param {number} index @returns {ModeChange} */
export function modeAt(body, index) {
  const edits = body.tap === patch.present.tap ? patch.present.modes : [];
  const recorded = { index, frequencyHz: body.modes[index].frequencyHz, muted: false };
  const mode = edits.find((it) => it.index === index) ?? recorded;
  return grip.index === index && grip.frequencyHz > 0 ? { ...mode, ...grip } : mode;
}

/** @param {ModeChange} mode @param {string} [gesture] */
export function editMode(mode, gesture = '') {
  const others = patch.present.modes.filter((it) => it.index !== mode.index);
  const asRecorded = !mode.muted && mode.frequencyHz === sheets.body?.modes[mode.index].frequencyHz;
  markUnsaved('body');
  edit({ modes: asRecorded ? others : [...others, mode], ...THROUGH_TAP }, gesture);
}

export function saveBody() {
  return run('save', async () => {
    const name = `${stem(sheets.body?.name ?? 'tap')}-body`;
    await download('body-file', `${name}.zip`);
    markSaved('body');
    tell(`Saved. Unzip it, and play it with “tonewood render song.mid --body ${name}”.`);
  });
}
