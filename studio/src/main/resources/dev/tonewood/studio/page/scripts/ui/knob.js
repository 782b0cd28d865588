// A knob. Its arc runs from where it began to where it is, so a glance shows what has changed.
import { followDrag, stepsOf } from './drag.js';
import { html, svg } from './html.js';

const SWEEP_DEGREES = 270;
const SWEEP_PIXELS = 220;
const KEY_STEP = 0.02;
const TICKS = 21;
const ARC_RADIUS = 40;

/**
 * @typedef {object} Knob
 * @property {string} label
 * @property {string} hint
 * @property {import('./scale.js').Scale} scale
 * @property {number} value
 * @property {number} initial
 * @property {[string, string]} reading the figure and its unit
 * @property {(value: number) => void} set
 * @property {() => void} settle ends a gesture
 */

/** @param {number} place */
const degreesAt = (place) => SWEEP_DEGREES * (place - 0.5);

/** @param {number} from @param {number} to */
function arc(from, to) {
  const [start, end] = [Math.min(from, to), Math.max(from, to)].map((place) => {
    const radians = (degreesAt(place) * Math.PI) / 180;
    return `${ARC_RADIUS * Math.sin(radians)} ${-ARC_RADIUS * Math.cos(radians)}`;
  });
  const large = Math.abs(to - from) * SWEEP_DEGREES > 180 ? 1 : 0;
  return `M${start}A${ARC_RADIUS} ${ARC_RADIUS} 0 ${large} 1 ${end}`;
}

const ticks = Array.from(
  { length: TICKS },
  (_, n) => svg`<path d="M0-46v-2.5" transform="rotate(${degreesAt(n / (TICKS - 1))})" />`,
);

/** @param {Knob} knob */
export function knob({ label, hint, scale, value, initial, reading, set, settle }) {
  const place = scale.place(value);
  const reset = () => {
    set(initial);
    settle();
  };
  const grab = (/** @type {PointerEvent} */ event) =>
    followDrag(event, (right, up) => set(scale.value(place + (right + up) / SWEEP_PIXELS)), settle);
  const key = (/** @type {KeyboardEvent} */ event) => {
    const steps = stepsOf(event);
    if (steps !== 0) set(scale.value(place + KEY_STEP * steps));
    else if (event.key === 'Home' || event.key === 'End') set(scale.value(+(event.key === 'End')));
    else if (event.key === 'Delete' || event.key === 'Backspace') reset();
  };
  return html`<div class="knob ${value === initial ? '' : 'turned'}">
    <span class="label">${label}</span>
    <div class="dial" role="slider" tabindex="0" aria-label=${label} aria-valuenow=${value}
      aria-valuemin=${Math.min(scale.from, scale.to)} aria-valuemax=${Math.max(scale.from, scale.to)}
      aria-valuetext=${reading.join(' ')} title="Drag to turn. Double-click to put it back."
      @pointerdown=${grab} @dblclick=${reset} @keydown=${key} @keyup=${settle}>
      <svg viewBox="-50 -50 100 100" aria-hidden="true">
        <g class="ticks">${ticks}</g>
        <path class="track" d=${arc(0, 1)} />
        <path class="change" d=${arc(scale.place(initial), place)} />
      </svg>
      <div class="cap"><i style="rotate: ${degreesAt(place)}deg"></i></div>
    </div>
    <span class="reading">${reading[0]} <small>${reading[1]}</small></span>
    <span class="hint">${hint}</span>
  </div>`;
}
