// The level of what the page is playing.
import { output } from '../audio/output.js';

const RANGE_DB = 60;
const GLANCE_MS = 60;
const samples = new Float32Array(output.fftSize);

/** Where a peak lies on a meter, from 0 to 1. @param {number} peak */
export function meterPlace(peak) {
  return Math.max(0, Math.min(1, 1 + (20 * Math.log10(peak)) / RANGE_DB));
}

let waiting = false;

/** Follows the sound until it has died away. */
export function paintLevel() {
  if (waiting) return;
  waiting = true;
  setTimeout(paint, GLANCE_MS);
}

function paint() {
  const meter = document.querySelector('.level');
  waiting = false;
  if (!(meter instanceof HTMLElement)) return;
  output.getFloatTimeDomainData(samples);
  const place = meterPlace(samples.reduce((most, it) => Math.max(most, Math.abs(it)), 0));
  meter.style.setProperty('--filled', `${Math.round(100 * place)}%`);
  if (place > 0) paintLevel();
}
