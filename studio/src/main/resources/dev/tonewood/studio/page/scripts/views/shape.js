// Shape: knobs in physical units, over plots of what they do to one note.
import { jobs } from '../model/jobs.js';
import { followNote, notePlots } from '../model/note-plots.js';
import { edit, openInstrument, patch, saveInstrument } from '../model/patch.js';
import { button, fileButton } from '../ui/controls.js';
import { figures, fixed, noteName, title } from '../ui/format.js';
import { html } from '../ui/html.js';
import { knob } from '../ui/knob.js';
import { notePlotPair } from '../ui/note-plot-pair.js';
import { Scale } from '../ui/scale.js';
import { heading } from './heading.js';

/**
 * How each of the server's knobs is shown. A falling knob's figure gets smaller as it is turned up.
 * @type {Record<string, {label: string, hint: string, read: (value: number) => [string, string], falling?: boolean}>}
 */
const FACES = {
  position: {
    label: 'Stroke position',
    hint: 'from the bridge',
    read: (value) => [fixed(100 * value, 1), '%'],
  },
  hardness: {
    label: 'Hardness',
    hint: 'of contact',
    read: (ms) => [figures(ms), 'ms'],
    falling: true,
  },
  decay: { label: 'Decay', hint: 'T60 at first', read: (seconds) => [figures(seconds), 's'] },
  stiffness: {
    label: 'Stiffness',
    hint: 'inharmonicity B',
    read: (b) => [figures(1e6 * b), 'ppm'],
  },
  detune: { label: 'Detune', hint: 'makes it beat', read: (cents) => [fixed(cents, 1), 'cents'] },
  size: { label: 'Body size', hint: 'larger is lower', read: (size) => [fixed(size, 2), '×'] },
  room: { label: 'Room', hint: 'of the usual', read: (room) => [fixed(100 * room, 0), '%'] },
};

/** @param {InstrumentSheet} instrument */
export function shapeView(instrument) {
  followNote();
  const note = noteName(instrument.referenceKey);
  const shaped = Object.keys(patch.present.knobs).length > 0;
  const { sheet } = notePlots;
  return html`
    ${heading({
      name: `Shape the ${title(instrument.name).toLowerCase()}`,
      line: `Turn a knob while it plays. The figures are ${note}’s, and the other keys follow.`,
      actions: html`
        ${button('Reset', () => edit({ knobs: {} }), { kind: 'quiet', disabled: !shaped })}
        ${fileButton('Open', ([file]) => openInstrument(file), { accept: '.toml' })}
        ${button('Save instrument', saveInstrument, { icon: 'save' })}`,
    })}
    <section class="panel knobs" aria-label="Knobs">${instrument.knobs.map(shapingKnob)}</section>
    <section class="panel pair" aria-label="One note" aria-busy=${jobs.has('patch') || jobs.has('note')}>
      ${notePlotPair(note, [
        { sheet: shaped ? sheet?.original : undefined, kind: 'ghost', name: 'before' },
        { sheet: sheet?.shaped, kind: 'main', name: 'shaped' },
      ])}
    </section>`;
}

/** @param {KnobSheet} sheet */
function shapingKnob({ id, initial, least, most }) {
  const { label, hint, read, falling } = FACES[id];
  const value = patch.present.knobs[id] ?? initial;
  return knob({
    label,
    hint,
    value,
    initial,
    scale: falling ? new Scale(most, least, true) : new Scale(least, most, least > 0),
    reading: read(value),
    set(turned) {
      const knobs = { ...patch.present.knobs, [id]: turned };
      if (turned === initial) delete knobs[id];
      if (turned !== (patch.present.knobs[id] ?? initial)) edit({ knobs, asWritten: false }, id);
    },
    settle: () => patch.endGesture(),
  });
}
