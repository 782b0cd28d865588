// The phrase through each of the four structures, all playing in step.
import { ClipGroup, fetchClip } from '../audio/clips.js';
import { ask } from '../link/api.js';
import { changed } from './changes.js';
import { following } from './jobs.js';
import { sheets } from './patch.js';
import { pause } from './transport.js';

export const comparison = {
  /** @type {ComparisonSheet | null} */
  sheet: null,
  maxModes: 16,
  heard: 0,
  playing: false,
};

/** @type {AudioBuffer[]} */
let clips = [];
/** @type {ClipGroup | null} */
let group = null;
let version = 0;

const compare = following('compare', async () => {
  /** @type {ComparisonSheet} */
  const sheet = await ask('compare', { modes: comparison.maxModes });
  comparison.sheet = sheet;
  changed();
  clips = await Promise.all(
    sheet.structures.map((_, index) => fetchClip('compare-sound', { index })),
  );
  restart();
});

function restart() {
  const fromSeconds = group?.positionSeconds ?? 0;
  group?.stop();
  const sounds = comparison.playing && clips.length > 0;
  group = sounds
    ? new ClipGroup(clips, { heard: comparison.heard, loop: true, fromSeconds })
    : null;
  changed();
}

/** Called while the comparison is in view. */
export function followComparison() {
  if (version === sheets.version) return;
  version = sheets.version;
  compare();
}

/** @param {number} maxModes */
export function setMaxModes(maxModes) {
  comparison.maxModes = maxModes;
  changed();
  compare();
}

/** @param {boolean} playing */
export function setComparing(playing) {
  if (playing === comparison.playing) return;
  if (playing) pause();
  comparison.playing = playing;
  restart();
}

/** @param {number} index */
export function hearStructure(index) {
  comparison.heard = index;
  group?.hear(index);
  setComparing(true);
  changed();
}
