// Plots of the server's traces. The lines stretch with the box and the text is HTML, so a plot
// needs no measuring and reads at any width.
import { fixed, percent } from './format.js';
import { html, nothing, svg } from './html.js';
import { Scale } from './scale.js';

const SIZE = 1000;
const HZ_TICKS = [20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];
const DB_STEP = 20;

/** @typedef {{trace: Trace | null, kind: 'main' | 'ghost' | 'other', name: string}} Line */
/** @typedef {{scale: Scale, ticks: [number, string][]}} Axis */

/** @param {number} fromHz @param {number} toHz @returns {Axis} */
export function hzAxis(fromHz, toHz) {
  const ticks = HZ_TICKS.filter((hz) => hz > fromHz && hz < 0.85 * toHz);
  const label = (/** @type {number} */ hz) =>
    `${hz < 1000 ? hz : `${hz / 1000}k`}${hz === ticks[0] ? ' Hz' : ''}`;
  return { scale: new Scale(fromHz, toHz, true), ticks: ticks.map((hz) => [hz, label(hz)]) };
}

/** @param {number} toMs @returns {Axis} */
export function timeAxis(toMs) {
  const step = toMs > 2000 ? 1000 : toMs > 700 ? 500 : 100;
  const ticks = Array.from({ length: Math.ceil(toMs / step - 1.1) }, (_, n) => (n + 1) * step);
  return { scale: new Scale(0, toMs), ticks: ticks.map((ms) => [ms, `${ms / 1000} s`]) };
}

/** @param {number} fromDb @param {number} toDb @returns {Axis} */
export function dbAxis(fromDb, toDb) {
  const ticks = Array.from({ length: Math.ceil(-fromDb / DB_STEP) }, (_, n) => -n * DB_STEP);
  const label = (/** @type {number} */ db) => (db === 0 ? '0 dB' : fixed(db, 0));
  return { scale: new Scale(fromDb, toDb), ticks: ticks.map((db) => [db, label(db)]) };
}

/** A trace's level at the first point that is not before x. @param {Trace} trace @param {number} x */
export function levelAt({ xs, db }, x) {
  return db.at(xs.findIndex((it) => it >= x)) ?? 0;
}

/** @param {Line} line @param {Scale} x @param {Scale} y */
function draw({ trace, kind }, x, y) {
  if (!trace) return nothing;
  const points = trace.xs.map((at, n) => {
    const height = Math.max(-0.02, y.place(trace.db[n]));
    return `${(SIZE * x.place(at)).toFixed(1)} ${(SIZE * (1 - height)).toFixed(1)}`;
  });
  const path = `M${points.join('L')}`;
  const area = svg`<path class="area" d="${path}V${SIZE}H${points[0].split(' ')[0]}z" />`;
  return svg`${kind === 'main' ? area : nothing}<path class="line ${kind}" d=${path} />`;
}

/** @param {{name: string, x: Axis, y: Axis, lines: Line[], marks?: unknown}} plot */
export function plot({ name, x, y, lines, marks = nothing }) {
  const shown = lines.filter((line) => line.trace);
  const legend = shown.map((line) => html`<span class="entry ${line.kind}">${line.name}</span>`);
  return html`<figure class="plot">
    <figcaption><span class="label">${name}</span>${shown.length > 1 ? legend : nothing}</figcaption>
    <div class="field">
      ${x.ticks.map(([at, text]) => html`<span class="x-tick" style="left: ${percent(x.scale.place(at))}"><b>${text}</b></span>`)}
      ${y.ticks.map(([at, text]) => html`<span class="y-tick" style="bottom: ${percent(y.scale.place(at))}"><b>${text}</b></span>`)}
      <svg viewBox="0 0 ${SIZE} ${SIZE}" preserveAspectRatio="none" role="img" aria-label=${name}>
        ${lines.map((line) => draw(line, x.scale, y.scale))}
      </svg>
      ${marks}
    </div>
  </figure>`;
}
