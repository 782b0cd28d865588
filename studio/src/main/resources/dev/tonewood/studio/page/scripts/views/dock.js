// The instrument at the foot of every view, and the controls above it.
import { connectMidiInput, midiInput } from '../input/midi-input.js';
import { changed } from '../model/changes.js';
import { choose, isChosen, patch, sheets } from '../model/patch.js';
import { hands, homeKey, setSustain, shiftOctave } from '../model/playing.js';
import { piece, transport } from '../model/transport.js';
import { button } from '../ui/controls.js';
import { noteName, title } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';
import { icon, instrumentIcon } from '../ui/icons.js';
import { fretboard } from './fretboard.js';
import { keyboard } from './keyboard.js';

/** @param {InstrumentSheet} instrument */
export function dock(instrument) {
  const fretted = instrument.strings.length > 0;
  const showsFrets = fretted && !hands.prefersKeys;
  const swap = () => {
    hands.prefersKeys = !hands.prefersKeys;
    changed();
  };
  const sounding = new Map([...soundingInPiece(), ...hands.held]);
  return html`<footer class="dock">
    <div class="dock-bar">
      ${chooser()}
      ${patch.present.throughTap && sheets.body ? html`<a class="chip" href="#body" aria-label="Playing through a tapped body">${icon('body')}<span class="roomy">through ${sheets.body.name}</span></a>` : nothing}
      <span class="level" aria-hidden="true"></span>
      <span class="octave ${showsFrets ? 'roomy' : ''}">
        ${button('Octave down', () => shiftOctave(-1), { icon: 'left', kind: 'quiet bare' })}
        <span><span class="roomy"><kbd>A</kbd> plays </span>${noteName(homeKey())}</span>
        ${button('Octave up', () => shiftOctave(1), { icon: 'right', kind: 'quiet bare' })}
      </span>
      ${button('Sustain', () => setSustain(!hands.sustain), { kind: 'quiet', pressed: hands.sustain })}
      ${button('MIDI', connectMidiInput, { kind: 'quiet', pressed: midiInput.names.length > 0 })}
      ${fretted ? button('Show keys', swap, { icon: 'keys', kind: 'quiet bare', pressed: hands.prefersKeys }) : nothing}
    </div>
    ${showsFrets ? fretboard(instrument.strings, sounding) : keyboard(instrument, sounding)}
  </footer>`;
}

function chooser() {
  const change = (/** @type {Event} */ event) =>
    choose(sheets.origins[/** @type {HTMLSelectElement} */ (event.target).selectedIndex]);
  return html`<label class="chooser">${instrumentIcon(patch.present.origin.name)}
    <select aria-label="Instrument" @change=${change}>
      ${sheets.origins.map((it) => html`<option .selected=${isChosen(it)}>${title(it.name)}</option>`)}
    </select></label>`;
}

/** @returns {[number, number][]} */
function soundingInPiece() {
  const { playing, seconds } = transport;
  const notes = playing ? (piece()?.notes ?? []) : [];
  return notes.filter(([start, end]) => start <= seconds && seconds < end).map((it) => [it[2], -1]);
}
