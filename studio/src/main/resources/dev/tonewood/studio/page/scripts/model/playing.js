// The notes that the person holds, whatever they are played on.
import { command } from '../link/link.js';
import { changed } from './changes.js';
import { sheets } from './patch.js';

const [NOTE_OFF, NOTE_ON, CONTROL] = [0x80, 0x90, 0xb0];
const SUSTAIN = 64;
const OCTAVE = 12;
const USUAL_VELOCITY = 88;

export const hands = {
  /** Each held key, and its string from the lowest; -1 where none was chosen. @type {Map<number, number>} */
  held: new Map(),
  sustain: false,
  /** How far the computer's keys have been moved from the middle of the compass. */
  octaves: 0,
  /** Whether a fretted instrument is drawn with keys all the same. */
  prefersKeys: false,
};

/** The C that the computer's A key plays. */
export function homeKey() {
  const middle = sheets.instrument?.referenceKey ?? 60;
  return OCTAVE * (Math.round((middle - OCTAVE / 2) / OCTAVE) + hands.octaves);
}

/** @param {number} step */
export function shiftOctave(step) {
  const { lowestKey = 0, highestKey = 127 } = sheets.instrument ?? {};
  const home = homeKey() + OCTAVE * step;
  if (step > 0 ? home < highestKey : home + OCTAVE > lowestKey) hands.octaves += step;
  changed();
}

/** @param {number} status @param {number} data1 @param {number} data2 */
export function sendMidi(status, data1, data2) {
  command('midi', status, data1, data2);
  const kind = status & 0xf0;
  if (kind === NOTE_ON && data2 > 0) hands.held.set(data1, -1);
  else if (kind === NOTE_ON || kind === NOTE_OFF) hands.held.delete(data1);
  else if (kind === CONTROL && data1 === SUSTAIN) hands.sustain = data2 >= 64;
  changed();
}

/** @param {number} key */
export function press(key, velocity = USUAL_VELOCITY) {
  sendMidi(NOTE_ON, key, velocity);
}

/** @param {number} key @param {number} string from the lowest */
export function pluck(key, string) {
  command('pluck', (sheets.instrument?.strings.length ?? 0) - string, key, USUAL_VELOCITY);
  hands.held.set(key, string);
  changed();
}

/** @param {number} key */
export function release(key) {
  sendMidi(NOTE_OFF, key, 0);
}

/** @param {boolean} down */
export function setSustain(down) {
  sendMidi(CONTROL, SUSTAIN, down ? 127 : 0);
}
