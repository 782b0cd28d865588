// Compare: the four ways to divide a body between a table and resonators.
import {
  comparison,
  followComparison,
  hearStructure,
  setComparing,
  setMaxModes,
} from '../model/comparison.js';
import { jobs } from '../model/jobs.js';
import { progress, slider } from '../ui/controls.js';
import { count, figures, fixed, percent, stem, title } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';
import { heading, playButton } from './heading.js';

const MOST_MODES = 32;

/** @type {Record<string, string>} */
const EXPLANATIONS = {
  series: 'The modes are divided out, and ring after the strings',
  parallel: 'The modes are subtracted, and a second string drives them',
  'parallel-commuted': 'One string drives both, which is not exact',
  none: 'The whole response stays in the table',
};

export function compareView() {
  followComparison();
  const { sheet, maxModes, playing } = comparison;
  const busy = jobs.has('compare');
  const used =
    sheet && !busy && sheet.modes < maxModes ? `${sheet.modes} of ${maxModes}` : `${maxModes}`;
  return html`
    ${heading({
      lead: playButton(playing, () => setComparing(!playing)),
      name: 'One body, four structures',
      line: `${sheet ? `${title(stem(sheet.body))}, at` : 'At'} matched loudness. Switch while it plays.`,
      actions: html`<div class="mode-count"><span class="label">Modes</span>
        ${slider('Modes', setMaxModes, { value: maxModes, most: MOST_MODES, step: 1, text: used })}
        <output>${used}</output></div>`,
    })}
    <section class="panel structures" role="radiogroup" aria-label="Structure" aria-busy=${busy}>
      ${busy ? progress('Comparing', 0) : nothing}
      ${sheet ? structures(sheet) : html`<p class="waiting">${busy ? 'Factoring the body…' : ''}</p>`}
    </section>`;
}

/** @param {ComparisonSheet} sheet */
function structures({ structures: all, voices }) {
  const longestMs = Math.max(...all.map((it) => it.tableMs));
  const dearest = Math.max(...all.map((it) => it.nanosAFrame));
  const bestDb = Math.min(-1, ...all.map((it) => it.errorDb));
  const row = (/** @type {StructureSheet} */ it, /** @type {number} */ index) => html`
    <label class="structure">
      <input class="unseen" type="radio" name="structure" aria-label=${it.name}
        .checked=${index === comparison.heard} @click=${() => hearStructure(index)}>
      <kbd>${index + 1}</kbd>
      <span class="words"><strong>${title(it.name)}</strong><span class="hint">${EXPLANATIONS[it.name]}</span></span>
      <span class="figure table"><span class="reading">${figures(it.tableMs)} <small>ms</small></span>
        ${outline(it.outline, it.tableMs / longestMs)}</span>
      ${figure('error', fixed(it.errorDb, 1), 'dB', 1 - (0.9 * it.errorDb) / bestDb)}
      ${figure('cost', figures(it.nanosAFrame), 'ns', it.nanosAFrame / dearest)}
    </label>`;
  return html`<div class="structure titles"><span class="label table">Table</span>
    <span class="label error">Error</span>
    <span class="label cost" title="The time for one frame of ${count(voices, 'voice')}">Cost <span class="roomy">a frame</span></span></div>
    ${all.map(row)}`;
}

/** @param {string} kind @param {string} value @param {string} unit @param {number} share */
function figure(kind, value, unit, share) {
  return html`<span class="figure ${kind}"><span class="reading">${value} <small>${unit}</small></span>
    <span class="progress" style="--filled: ${percent(Math.min(1, share))}"></span></span>`;
}

/** A table's waveform, as long as its share of the longest. @param {number[]} peaks @param {number} share */
function outline(peaks, share) {
  const edge = (/** @type {number} */ sign) =>
    peaks.map((peak, n) => `${n} ${sign * (0.03 + peak)}`);
  return html`<span class="outline"><svg viewBox="0 -1.05 ${peaks.length - 1} 2.1" preserveAspectRatio="none"
    style="width: ${percent(share)}" aria-hidden="true"><path d="M${[...edge(1), ...edge(-1).reverse()].join('L')}z" /></svg></span>`;
}
