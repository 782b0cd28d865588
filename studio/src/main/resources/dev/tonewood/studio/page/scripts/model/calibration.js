// Fits the chosen instrument to recorded notes, and plays each beside its model.
import { ClipGroup, fetchClip } from '../audio/clips.js';
import { ask, request, save, upload } from '../link/api.js';
import { changed } from './changes.js';
import { following, jobs, run, tell } from './jobs.js';
import { pause } from './transport.js';
import { markSaved, markUnsaved } from './unsaved.js';

export const calibration = {
  /** @type {File[]} */
  files: [],
  sent: 0,
  /** @type {CalibrationSheet | null} */
  sheet: null,
  shown: 0,
  /** @type {{real: NoteSheet, model: NoteSheet} | null} */
  plots: null,
  /** Which of the shown note is sounding: real, model or neither. */
  heard: '',
};

/** @type {ClipGroup | null} */
let sounding = null;
let cancelled = false;

/** @param {File[]} files */
export function calibrate(files) {
  return run('calibrate', async () => {
    tell('');
    cancelled = false;
    Object.assign(calibration, { files, sent: 0 });
    await request('forget-notes');
    for (const file of files) {
      if (cancelled) return;
      await upload('recorded-note', file);
      calibration.sent++;
      changed();
    }
    const sheet = await ask('calibrate').catch((error) => cancelled || Promise.reject(error));
    if (cancelled) return;
    Object.assign(calibration, { sheet, plots: null });
    markUnsaved('fit');
    showMatch(0);
  });
}

export function cancelCalibration() {
  cancelled = jobs.has('calibrate');
  run('cancel', () => request('forget-notes'));
}

const fetchPlots = following('match', async () => {
  calibration.plots = await ask('match', { index: calibration.shown });
});

/** @param {number} index */
export function showMatch(index) {
  calibration.shown = index;
  fetchPlots();
}

/** @param {number} index @param {'real' | 'model'} which */
export function hearMatch(index, which) {
  if (index !== calibration.shown) showMatch(index);
  return run('match-sound', async () => {
    const clip = await fetchClip('match-sound', { index, which });
    pause();
    sounding?.stop();
    const group = new ClipGroup([clip], { heard: 0 });
    sounding = group;
    calibration.heard = which;
    group.ended.then(() => {
      if (sounding === group) calibration.heard = '';
      changed();
    });
  });
}

/** @param {Origin} origin */
export function saveCalibrated({ name, source }) {
  save(new Blob([source ?? '']), `${name}.toml`);
  markSaved('fit');
  tell(`Saved. Play it with “tonewood render song.mid --instrument ${name}.toml”.`);
}
