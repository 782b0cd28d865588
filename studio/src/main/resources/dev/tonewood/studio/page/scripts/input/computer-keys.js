// The computer's keys: two rows play notes, by their place and so on any layout.
import { comparison, hearStructure, setComparing } from '../model/comparison.js';
import { tell } from '../model/jobs.js';
import { redo, undo } from '../model/patch.js';
import { homeKey, press, release, setSustain, shiftOctave } from '../model/playing.js';
import { currentView } from '../model/route.js';
import { togglePlaying } from '../model/transport.js';

/** The letter for each semitone above the home key. */
export const LETTERS = [...'AWSEDFTGYHUJKOLP'];
const HIGHEST_KEY = 127;

/** The note that each held key began, whatever the octave is by now. @type {Map<string, number>} */
const down = new Map();
let pedalDown = false;

export function listenToComputerKeys() {
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey ? shortcut(event) : !event.altKey && keyDown(event)) {
      event.preventDefault();
    }
  });
  addEventListener('keyup', (event) => lift(event.code));
  addEventListener('blur', () => [...down.keys(), 'Shift'].forEach(lift));
}

/** @param {KeyboardEvent} event */
function shortcut({ key, shiftKey }) {
  const letter = key.toLowerCase();
  if (letter === 'y' || (letter === 'z' && shiftKey)) redo();
  else if (letter === 'z') undo();
  return letter === 'y' || letter === 'z';
}

/** @param {KeyboardEvent} event @returns {boolean} whether the key is the studio's */
function keyDown(event) {
  const action = actionOf(event);
  if (action && !event.repeat) action();
  return action !== null;
}

/** @param {KeyboardEvent} event */
function actionOf({ code, target }) {
  const semitone = LETTERS.findIndex((letter) => code === `Key${letter}`);
  const comparing = currentView() === 'compare';
  if (semitone >= 0) return () => strike(code, homeKey() + semitone);
  if (code === 'KeyZ' || code === 'KeyX') return () => shiftOctave(code === 'KeyX' ? 1 : -1);
  if (code === 'Escape') return () => tell('');
  if (code.startsWith('Shift')) return () => pedal(true);
  if (comparing && /^Digit[1-4]$/.test(code)) return () => hearStructure(Number(code.at(-1)) - 1);
  const ownsSpace = target instanceof Element && target.matches('button, select, input[type=file]');
  if (code !== 'Space' || ownsSpace) return null;
  return comparing ? () => setComparing(!comparison.playing) : togglePlaying;
}

/** @param {string} code @param {number} key */
function strike(code, key) {
  if (key < 0 || key > HIGHEST_KEY) return;
  down.set(code, key);
  press(key);
}

/** @param {boolean} pressed */
function pedal(pressed) {
  if (pressed !== pedalDown) setSustain(pressed);
  pedalDown = pressed;
}

/** @param {string} code */
function lift(code) {
  const key = down.get(code);
  down.delete(code);
  if (key !== undefined) release(key);
  if (code.startsWith('Shift')) pedal(false);
}
