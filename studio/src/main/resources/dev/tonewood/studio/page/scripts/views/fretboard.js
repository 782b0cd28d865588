// A fretboard as tablature shows it, with the highest string on top.
import { onSurfaceClick, onSurfaceKey, onSurfacePointer } from '../input/surface.js';
import { noteName } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';

const PIXELS_A_FRET = 68;
const FEWEST_FRETS = 5;
const INLAID_FRETS = [3, 5, 7, 9, 12, 15, 17, 19, 21, 24];
const OPEN_WIDTH = 0.8;

/**
 * The string that each sounding key is shown on. One with no string of its own is shown in the
 * lowest position that is free.
 * @param {StringSheet[]} strings @param {Map<number, number>} sounding @param {number} frets
 */
function placeKeys(strings, sounding, frets) {
  const keyOn = strings.map((_, string) => [...sounding].findLast((it) => it[1] === string)?.[0]);
  for (const [key, chosen] of [...sounding].sort(([a], [b]) => b - a)) {
    const free = strings.findLastIndex(
      ({ openKey }, string) =>
        keyOn[string] === undefined && key >= openKey && key <= openKey + frets,
    );
    if (chosen < 0 && free >= 0) keyOn[free] = key;
  }
  return keyOn;
}

/** @param {StringSheet[]} strings @param {Map<number, number>} sounding */
export function fretboard(strings, sounding) {
  const room = Math.max(FEWEST_FRETS, Math.floor(innerWidth / PIXELS_A_FRET) - 1);
  const last = Math.min(room, Math.max(...strings.map((string) => string.frets)));
  const frets = Array.from({ length: last + 1 }, (_, fret) => fret);
  // Each fret is narrower than the last by the ratio of a semitone.
  const columns = frets.map(
    (fret) => `${fret === 0 ? OPEN_WIDTH : 2 ** ((12 - fret) / 12) * 0.7}fr`,
  );
  const keyOn = placeKeys(strings, sounding, last);
  const rows = strings.map((string, index) => row(string, index, frets, keyOn[index])).reverse();
  const onKey = (/** @type {KeyboardEvent} */ event) => onSurfaceKey(event, frets.length);
  return html`<div class="surface fretboard" role="group" aria-label="Fretboard"
    style="--columns: ${columns.join(' ')}"
    @pointerdown=${onSurfacePointer} @pointermove=${onSurfacePointer} @pointerup=${onSurfacePointer}
    @pointercancel=${onSurfacePointer} @click=${onSurfaceClick} @keydown=${onKey} @keyup=${onKey}
    @focusout=${onKey}>
    <div class="frets" aria-hidden="true">
      ${frets.map((fret) => html`<span class="fret ${fret === 0 ? 'nut' : ''}">${INLAID_FRETS.includes(fret) ? html`<i></i>${fret % 12 === 0 ? html`<i></i>` : nothing}` : nothing}</span>`)}
    </div>
    ${rows}
  </div>`;
}

/** @param {StringSheet} string @param {number} index @param {number[]} frets @param {number | undefined} soundingKey */
function row({ openKey, frets: most, gaugeMm, wound }, index, frets, soundingKey) {
  const stop = (/** @type {number} */ fret) => {
    const key = openKey + fret;
    const motion = soundingKey !== undefined && key > soundingKey ? 'moving' : '';
    return html`<button type="button" class=${key === soundingKey ? 'sounding' : motion}
      data-key=${key} data-string=${index} ?disabled=${fret > most || key > 127}
      tabindex=${index === 0 && fret === 0 ? 0 : -1}
      aria-label="${noteName(key)}, fret ${fret} of the ${noteName(openKey)} string"
      ><span>${noteName(key)}</span></button>`;
  };
  return html`<div class="string ${wound ? 'wound' : ''}" style="--gauge: ${Math.min(5, 0.4 + 2.2 * gaugeMm).toFixed(1)}px">${frets.map(stop)}</div>`;
}
