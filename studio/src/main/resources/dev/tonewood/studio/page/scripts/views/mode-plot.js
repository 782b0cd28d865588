// A tap's spectrum, with a handle on each mode.
import { editMode, grip, modeAt } from '../model/body.js';
import { changed } from '../model/changes.js';
import { patch } from '../model/patch.js';
import { followDrag, stepsOf } from '../ui/drag.js';
import { fixed, percent } from '../ui/format.js';
import { html } from '../ui/html.js';
import { dbAxis, hzAxis, levelAt, plot } from '../ui/plot.js';

const [RANGE_DB, LABEL_ROOM_DB] = [70, 14];
const CENTS_A_STEP = 10;
/** Labels nearer than this would run into each other. */
const LABEL_PIXELS = 46;

/** @param {BodySheet} body */
export function modePlot(body) {
  const { xs } = body.recorded;
  const x = hzAxis(xs[0], xs[xs.length - 1]);
  const y = dbAxis(-RANGE_DB, LABEL_ROOM_DB);
  const modes = body.modes.map((_, index) => modeAt(body, index));
  const heights = body.modes.map((mode) => y.scale.place(levelAt(body.recorded, mode.frequencyHz)));
  const labelled = chooseLabels(
    modes.map((mode) => x.scale.place(mode.frequencyHz)),
    heights,
  );
  return plot({
    name: 'Spectrum',
    x,
    y,
    lines: [
      { trace: body.second, kind: 'other', name: body.secondName ?? '' },
      { trace: body.edited && body.recorded, kind: 'ghost', name: 'as tapped' },
      {
        trace: body.edited ?? body.recorded,
        kind: 'main',
        name: body.edited ? 'edited' : body.name,
      },
    ],
    marks: modes.map((mode, n) => handle(mode, x.scale, heights[n], labelled.includes(n))),
  });
}

/** Only a peak that tops all near it is labelled, so no label lies on a pin. @param {number[]} places @param {number[]} heights */
function chooseLabels(places, heights) {
  const width = document.querySelector('.spectrum .field')?.clientWidth ?? 0.65 * innerWidth;
  const apart = LABEL_PIXELS / width;
  const all = [...places.keys()];
  return all.filter((n) =>
    all.every(
      (other) => heights[other] <= heights[n] || Math.abs(places[other] - places[n]) > apart,
    ),
  );
}

/** @param {number} index */
export function pointAt(index) {
  if (grip.frequencyHz === 0) grip.index = index;
  changed();
}

/** @param {ModeChange} mode @param {import('../ui/scale.js').Scale} scale @param {number} height @param {boolean} labelled */
function handle(mode, scale, height, labelled) {
  const { index, frequencyHz, muted } = mode;
  const place = scale.place(frequencyHz);
  const grab = (/** @type {PointerEvent} */ event) => {
    const width = /** @type {HTMLElement} */ (event.currentTarget).parentElement?.clientWidth ?? 1;
    const move = (/** @type {number} */ right) => {
      Object.assign(grip, { index, frequencyHz: scale.value(place + right / width) });
      changed();
    };
    followDrag(event, move, () => {
      if (grip.frequencyHz > 0) editMode({ ...mode, frequencyHz: grip.frequencyHz });
      grip.frequencyHz = 0;
    });
  };
  const key = (/** @type {KeyboardEvent} */ event) => {
    const ratio = 2 ** ((CENTS_A_STEP * stepsOf(event)) / 1200);
    const movedHz = scale.value(scale.place(frequencyHz * ratio));
    if (ratio !== 1) editMode({ ...mode, frequencyHz: movedHz }, `mode ${index}`);
    if (event.key === 'Enter') editMode({ ...mode, muted: !muted });
  };
  const hz = `${fixed(frequencyHz, 0)} Hz`;
  const named = grip.index === index ? 'pointed' : labelled ? 'labelled' : '';
  return html`<div class="mode ${named} ${muted ? 'muted' : ''}" role="slider" tabindex="0"
    aria-label="Mode ${index + 1}" aria-valuenow=${frequencyHz} aria-valuemin=${scale.from}
    aria-valuemax=${scale.to} aria-valuetext="${hz}${muted ? ', muted' : ''}"
    style="left: ${percent(place)}; height: ${percent(Math.max(0.05, height))}"
    @pointerdown=${grab} @keydown=${key} @keyup=${() => patch.endGesture()}
    @dblclick=${() => editMode({ ...mode, muted: !muted })}
    @pointerenter=${() => pointAt(index)} @pointerleave=${() => pointAt(-1)}
    @focus=${() => pointAt(index)} @blur=${() => pointAt(-1)}><span>${hz}</span></div>`;
}
