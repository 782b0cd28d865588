import { html } from './html.js';
import { dbAxis, hzAxis, plot, timeAxis } from './plot.js';

const [SPECTRUM_RANGE_DB, DECAY_RANGE_DB, HEADROOM_DB] = [80, 70, 6];

/**
 * The spectra and the decays of notes, one over another.
 * @param {string} note
 * @param {{sheet: NoteSheet | undefined, kind: import('./plot.js').Line['kind'], name: string}[]} notes
 */
export function notePlotPair(note, notes) {
  const known = notes.find((it) => it.sheet)?.sheet;
  const hz = known?.spectrum.xs ?? [100, 10_000];
  return html`${plot({
    name: `Partials of ${note}`,
    x: hzAxis(hz[0], hz[hz.length - 1]),
    y: dbAxis(-SPECTRUM_RANGE_DB, HEADROOM_DB),
    lines: notes.map((it) => ({ ...it, trace: it.sheet?.spectrum ?? null })),
  })}${plot({
    name: `Decay of ${note}`,
    x: timeAxis(known?.decay.xs.at(-1) ?? 3000),
    y: dbAxis(-DECAY_RANGE_DB, HEADROOM_DB),
    lines: notes.map((it) => ({ ...it, trace: it.sheet?.decay ?? null })),
  })}`;
}
