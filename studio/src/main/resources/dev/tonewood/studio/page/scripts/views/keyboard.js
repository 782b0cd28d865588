// A keyboard, with as much of the compass as the window has room for.
import { LETTERS } from '../input/computer-keys.js';
import { onSurfaceClick, onSurfaceKey, onSurfacePointer } from '../input/surface.js';
import { homeKey } from '../model/playing.js';
import { noteName, percent } from '../ui/format.js';
import { html } from '../ui/html.js';

const NARROWEST_KEY_PIXELS = { mouse: 23, finger: 36 };
const FEWEST_WHITE_KEYS = 29;
/** How far each black key stands from the crack under it, in white keys. @type {Record<number, number>} */
const BLACK_OFFSETS = { 1: -0.1, 3: 0.1, 6: -0.13, 8: 0, 10: 0.13 };
const BLACK_WIDTH = 0.6;
const WHITE_KEYS = Array.from({ length: 128 }, (_, key) => key).filter((key) => !isBlack(key));

/** @param {number} key */
function isBlack(key) {
  return key % 12 in BLACK_OFFSETS;
}

/** @param {InstrumentSheet} instrument */
function shownWhiteKeys({ lowestKey, highestKey }) {
  const room = Math.floor(innerWidth / NARROWEST_KEY_PIXELS[innerWidth < 700 ? 'finger' : 'mouse']);
  const lowest = WHITE_KEYS.findLastIndex((key) => key <= lowestKey);
  const needed = WHITE_KEYS.findIndex((key) => key >= highestKey) - lowest + 1;
  const number = Math.min(room, Math.max(needed, FEWEST_WHITE_KEYS));
  const aroundHome = WHITE_KEYS.indexOf(homeKey()) - Math.max(0, (number - 10) >> 1);
  const first =
    number >= needed
      ? lowest - ((number - needed) >> 1)
      : Math.max(lowest, Math.min(aroundHome, lowest + needed - number));
  return WHITE_KEYS.slice(Math.max(0, first)).slice(0, number);
}

/** @param {InstrumentSheet} instrument @param {Map<number, number>} sounding */
export function keyboard(instrument, sounding) {
  const whites = shownWhiteKeys(instrument);
  const keys = Array.from(
    { length: whites[whites.length - 1] - whites[0] + 1 },
    (_, n) => whites[0] + n,
  );
  const focusKey = keys.includes(homeKey()) ? homeKey() : keys[0];
  const draw = (/** @type {number} */ key) => {
    const black = isBlack(key);
    const left = black
      ? whites.indexOf(key + 1) + BLACK_OFFSETS[key % 12] - BLACK_WIDTH / 2
      : whites.indexOf(key);
    const outside = key < instrument.lowestKey || key > instrument.highestKey;
    return html`<button type="button" class="${black ? 'black' : 'white'} ${sounding.has(key) ? 'sounding' : ''} ${outside ? 'outside' : ''}"
      style="left: ${percent(left / whites.length)}; width: ${percent((black ? BLACK_WIDTH : 1) / whites.length)}"
      data-key=${key} aria-label=${noteName(key)} tabindex=${key === focusKey ? 0 : -1}
      ><kbd>${LETTERS[key - homeKey()] ?? ''}</kbd><span>${key % 12 === 0 ? noteName(key) : ''}</span></button>`;
  };
  const onKey = (/** @type {KeyboardEvent} */ event) => onSurfaceKey(event, -12);
  return html`<div class="surface keyboard" role="group" aria-label="Keyboard"
    @pointerdown=${onSurfacePointer} @pointermove=${onSurfacePointer} @pointerup=${onSurfacePointer}
    @pointercancel=${onSurfacePointer} @click=${onSurfaceClick} @keydown=${onKey} @keyup=${onKey}
    @focusout=${onKey}>${keys.map(draw)}</div>`;
}
