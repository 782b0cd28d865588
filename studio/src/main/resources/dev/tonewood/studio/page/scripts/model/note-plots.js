// The spectrum and decay of one note of the engine, as shaped and as it began.
import { ask } from '../link/api.js';
import { following } from './jobs.js';
import { sheets } from './patch.js';

export const notePlots = {
  /** @type {{shaped: NoteSheet, original: NoteSheet} | null} */
  sheet: null,
};

let version = 0;
const fetchPlots = following('note', async () => {
  notePlots.sheet = await ask('note');
});

/** Called while the plots are in view, so that they cost nothing when they are not. */
export function followNote() {
  if (version === sheets.version) return;
  version = sheets.version;
  fetchPlots();
}
