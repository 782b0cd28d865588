// Calibrate: recorded notes in, an instrument out, and each note beside its model.
import {
  calibrate,
  calibration,
  cancelCalibration,
  hearMatch,
  saveCalibrated,
  showMatch,
} from '../model/calibration.js';
import { jobs } from '../model/jobs.js';
import { choose, isChosen } from '../model/patch.js';
import { AUDIO_FILES, button, fileButton, progress, remarks } from '../ui/controls.js';
import { count, fixed, noteName, title } from '../ui/format.js';
import { html, nothing, svg } from '../ui/html.js';
import { notePlotPair } from '../ui/note-plot-pair.js';
import { heading } from './heading.js';

/** @param {InstrumentSheet} instrument */
export function calibrateView(instrument) {
  const { sheet } = calibration;
  if (sheet && !jobs.has('calibrate')) return result(sheet);
  return html`<section class="invitation">${drawing}
    <div class="words">${jobs.has('calibrate') ? fitting() : asking(instrument)}</div></section>`;
}

/** @param {string} label @param {string} kind */
function chooser(label, kind) {
  return fileButton(label, calibrate, { accept: AUDIO_FILES, multiple: true, kind });
}

/** Two decaying notes, one the other's likeness. */
const drawing = html`<svg class="drawing" viewBox="0 0 240 300" aria-hidden="true">
  ${Array.from({ length: 30 }, (_, n) => {
    const model = 125 * Math.min(1, (n + 1) / 3) * Math.exp(-n / 11);
    const real = model * (1 + 0.16 * Math.sin(1.9 * n) * Math.cos(0.7 * n));
    return svg`<path class="real" d="M${4 + 8 * n} 146v${-real}" /><path class="model" d="M${4 + 8 * n} 154v${model}" />`;
  })}</svg>`;

/** @param {InstrumentSheet} instrument */
function asking(instrument) {
  return html`<h1>Fit the model to your notes</h1>
    <p>Drop recordings of single notes, or their folder. A few across the compass will do. The fit
      starts from the <strong>${title(instrument.name).toLowerCase()}</strong>, so first choose the nearest instrument below.</p>
    <div class="actions">${chooser('Choose recordings', 'primary large')}</div>`;
}

function fitting() {
  const { files, sent } = calibration;
  const fraction = jobs.get('calibrate') ?? 0;
  const stage = fraction > 0 ? `Fitting… ${Math.round(100 * fraction)}%` : 'Reading the notes…';
  return html`<h1>${stage}</h1>
    <p>${sent < files.length ? files[sent].name : `${count(files.length, 'recording')}. You can go on playing meanwhile.`}</p>
    ${progress('Calibrating', fraction)}
    <div class="actions">${button('Cancel', cancelCalibration, { kind: 'large' })}</div>`;
}

/** @param {CalibrationSheet} sheet */
function result(sheet) {
  const { origin, matches } = sheet;
  const { plots, shown } = calibration;
  return html`
    ${heading({
      lead: nothing,
      name: `Fitted to ${count(matches.length, 'note')}`,
      line: `The mismatch on these notes is ${fixed(sheet.afterDb, 1)} dB, from ${fixed(sheet.beforeDb, 1)} dB for the ${title(sheet.like).toLowerCase()}.`,
      actions: html`${chooser('Other notes', '')}
        ${button('Save instrument', () => saveCalibrated(origin), { icon: 'save' })}
        ${button(isChosen(origin) ? 'On the keys' : 'Play it', () => choose(origin), { kind: 'primary', disabled: isChosen(origin) })}`,
    })}
    <section class="panel matches" aria-label="Notes"><div class="scroll">
      <table><thead><tr><th>Note</th><th>Mismatch</th><th>Hear</th></tr></thead>
        <tbody>${matches.map(row)}</tbody></table>
      ${remarks(sheet.remarks)}
    </div></section>
    <section class="panel pair" aria-label="Real beside model" aria-busy=${jobs.has('match')}>
      ${notePlotPair(noteName(matches[shown].key), [
        { sheet: plots?.real, kind: 'other', name: 'real' },
        { sheet: plots?.model, kind: 'main', name: 'model' },
      ])}
    </section>`;
}

/** @param {MatchSheet} match @param {number} index */
function row(match, index) {
  const shown = index === calibration.shown;
  const hear = (/** @type {'real' | 'model'} */ which) =>
    button(title(which), () => hearMatch(index, which), {
      icon: 'play',
      kind: `quiet ${which}`,
      pressed: shown && calibration.heard === which,
    });
  return html`<tr class=${shown ? 'pointed' : ''} @click=${() => showMatch(index)}>
    <th>${noteName(match.key)} <span class="hint" title=${match.name}>${match.name}</span></th>
    <td>${fixed(match.afterDb, 1)} dB</td>
    <td>${hear('real')}${hear('model')}</td>
  </tr>`;
}
