// Records taps from the microphone, and stops by itself when they do. The taps are counted here
// only to know when to stop; the server finds them again, as `factor` does.
import { recordMicrophone } from '../audio/recorder.js';
import { wavFile } from '../audio/wav.js';
import { openTap } from './body.js';
import { changed } from './changes.js';
import { run } from './jobs.js';
import { fileOf } from './taps.js';
import { pause } from './transport.js';
import { markUnsaved } from './unsaved.js';

export const WANTED_TAPS = 8;
const QUIETEST_TAP = 0.02;
/** A tap stands this far over the quietest of the last few batches. */
const LEAST_RISE = 8;
const RISE_BATCHES = 3;
const CLOSEST_TAPS_SECONDS = 0.4;
/** The click that started the recording is no tap. */
const SETTLING_SECONDS = 0.25;
const RING_SECONDS = 1.5;
const PAUSE_SECONDS = 4;
const LONGEST_SECONDS = 60;
const CLIPPING = 0.99;

export const tapping = { active: false, second: false, taps: 0, peak: 0, clipped: false };

/** @type {Float32Array[][]} */
let batches = [];
/** @type {number[]} */
let peaks = [];
let seconds = 0;
let lastTapSeconds = 0;
let rateHz = 0;
let release = () => {};
/** @type {WeakSet<File>} */
const recordings = new WeakSet();

/** @param {boolean} second */
export function startTapping(second) {
  return run('microphone', async () => {
    pause();
    [batches, peaks, seconds, lastTapSeconds] = [[], [], 0, -Infinity];
    ({ rateHz, release } = await recordMicrophone(({ channels }) => take(channels)));
    Object.assign(tapping, { active: true, second, taps: 0, peak: 0, clipped: false });
  });
}

export function cancelTapping() {
  release();
  release = () => {};
  tapping.active = false;
  changed();
}

export function finishTapping() {
  cancelTapping();
  const file = wavFile(batches, rateHz, tapping.second ? 'second-tap.wav' : 'my-tap.wav');
  recordings.add(file);
  if (tapping.taps > 0) markUnsaved('body');
  openTap(file, tapping.second);
}

/** A tap's file, if it came from the microphone and so is on no disk. @param {number} tap */
export function recordingOf(tap) {
  const file = fileOf(tap);
  return file && recordings.has(file) ? file : null;
}

/** @param {Float32Array[]} channels */
function take(channels) {
  const peak = channels[0].reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  seconds += channels[0].length / rateHz;
  if (seconds > SETTLING_SECONDS) {
    batches.push(channels);
    const rises = peak > Math.max(QUIETEST_TAP, LEAST_RISE * Math.min(...peaks));
    if (rises && seconds - lastTapSeconds > CLOSEST_TAPS_SECONDS) {
      tapping.taps++;
      lastTapSeconds = seconds;
    }
    tapping.clipped ||= peak > CLIPPING;
  }
  peaks = [...peaks.slice(1 - RISE_BATCHES), peak];
  tapping.peak = Math.max(...peaks);
  const wait = tapping.taps < WANTED_TAPS ? PAUSE_SECONDS : RING_SECONDS;
  if (seconds > LONGEST_SECONDS || (tapping.taps > 0 && seconds - lastTapSeconds > wait)) {
    finishTapping();
  }
  changed();
}
