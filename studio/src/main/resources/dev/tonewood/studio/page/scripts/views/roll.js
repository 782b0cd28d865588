// The piece's notes as they pass. A short piece stands still, and the playhead moves instead.
import { piece, transport } from '../model/transport.js';
import { html } from '../ui/html.js';

const PIXELS_A_SECOND = 100;
const LONGEST_STILL_SECONDS = 16;
const PLAYHEAD_PLACE = 0.25;
const FEWEST_KEYS = 24;
const SPARE_KEYS = 2;
const THICKEST_PIXELS = 8;

export const roll = html`<canvas class="roll" role="img" aria-label="The piece's notes"></canvas>`;

/** @type {WeakMap<PieceSheet, [number, number]>} */
const compasses = new WeakMap();

/** The lowest and highest keys to show. @param {PieceSheet} sheet */
function compassOf(sheet) {
  let compass = compasses.get(sheet);
  if (!compass) {
    const low = sheet.notes.reduce((least, note) => Math.min(least, note[2]), 127);
    const high = sheet.notes.reduce((most, note) => Math.max(most, note[2]), 0);
    const spare = Math.max(SPARE_KEYS, (FEWEST_KEYS - (high - low)) / 2);
    compass = [low - spare, high + spare];
    compasses.set(sheet, compass);
  }
  return compass;
}

export function paintRoll() {
  const canvas = document.querySelector('canvas.roll');
  const sheet = piece();
  if (!(canvas instanceof HTMLCanvasElement) || !sheet) return;
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.scale(devicePixelRatio, devicePixelRatio);
  const { color: ink, accentColor: accent, borderTopColor: rule } = getComputedStyle(canvas);

  const now = transport.seconds;
  const still = sheet.seconds <= LONGEST_STILL_SECONDS;
  const span = still ? sheet.seconds : width / PIXELS_A_SECOND;
  const from = still ? 0 : now - PLAYHEAD_PLACE * span;
  const [low, high] = compassOf(sheet);
  const x = (/** @type {number} */ seconds) => (width * (seconds - from)) / span;
  const y = (/** @type {number} */ key) => (height * (high - key)) / (high - low);
  const thickness = Math.max(3.5, Math.min(THICKEST_PIXELS, y(0) - y(1) - 0.5));

  pen.fillStyle = rule;
  for (let key = 12 * Math.ceil(low / 12); key < high; key += 12) {
    pen.fillRect(0, Math.round(y(key)), width, 1);
  }
  for (const [start, end, key, velocity] of sheet.notes) {
    if (start > from + span) break;
    if (end < from) continue;
    const sounding = start <= now && now < end && (transport.playing || now > 0);
    pen.fillStyle = sounding ? accent : ink;
    pen.globalAlpha = sounding ? 1 : (end <= now ? 0.4 : 1) * (0.6 + velocity / 318);
    pen.beginPath();
    const length = Math.max(thickness, x(end) - x(start) - 2);
    pen.roundRect(x(start), y(key) - thickness / 2, length, thickness, thickness / 2);
    pen.fill();
  }
  pen.globalAlpha = 1;
  pen.fillStyle = accent;
  if (now > 0 || !still) pen.fillRect(x(now) - 0.75, 0, 1.5, height);
}
