// Buttons and the like, so that every view's look and speak alike.
import { percent } from './format.js';
import { html, nothing } from './html.js';
import { icon } from './icons.js';

/**
 * @typedef {object} Look
 * @property {import('./icons.js').IconName} [icon]
 * @property {string} [kind] classes: primary, round, large, quiet; bare hides the label
 * @property {boolean} [pressed] makes it a toggle
 * @property {boolean} [disabled]
 */

/** @param {string} label @param {() => unknown} act @param {Look} [look] */
export function button(label, act, { icon: name, kind = '', pressed, disabled = false } = {}) {
  const bare = /bare|round/.test(kind);
  // A clicked button gives up the focus, so that Space still plays and pauses.
  const click = (/** @type {MouseEvent} */ event) => {
    if (event.detail > 0) /** @type {HTMLElement} */ (event.currentTarget).blur();
    act();
  };
  return html`<button type="button" class="button ${kind}" aria-label=${label} title=${bare ? label : nothing}
    aria-pressed=${pressed ?? nothing} ?disabled=${disabled} @click=${click}
    >${name ? icon(name) : nothing}${bare ? nothing : html`<span>${label}</span>`}</button>`;
}

/**
 * @param {string} label @param {(files: File[]) => unknown} take
 * @param {{accept: string, multiple?: boolean, kind?: string, disabled?: boolean}} how
 */
export function fileButton(label, take, { accept, multiple = false, kind = '', disabled = false }) {
  const change = (/** @type {Event} */ event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    const files = [...(input.files ?? [])];
    input.value = '';
    input.blur();
    if (files.length > 0) take(files);
  };
  return html`<label class="button ${kind}">${icon('open')}<span>${label}</span>
    <input class="unseen" type="file" aria-label=${label} accept=${accept} ?multiple=${multiple}
      ?disabled=${disabled} @change=${change}></label>`;
}

export const AUDIO_FILES = 'audio/*,.wav,.aif,.aiff,.flac,.m4a';

/**
 * @param {string} label @param {(value: number) => unknown} set
 * @param {{value: number, most: number, step: number, text: string}} range
 */
export function slider(label, set, { value, most, step, text }) {
  const input = (/** @type {Event} */ event) =>
    set(/** @type {HTMLInputElement} */ (event.target).valueAsNumber);
  return html`<input class="slider" type="range" aria-label=${label} aria-valuetext=${text} min="0"
    max=${most} step=${step} .value=${`${value}`} style="--filled: ${percent(Math.min(1, value / most))}"
    @input=${input}>`;
}

/** A bar that fills, or that sweeps while nothing is known. @param {string} label @param {number} fraction */
export function progress(label, fraction) {
  return html`<div class="progress ${fraction > 0 ? '' : 'unknown'}" role="progressbar" aria-label=${label}
    aria-valuenow=${fraction > 0 ? Math.round(100 * fraction) : nothing}
    style="--filled: ${percent(fraction)}"></div>`;
}

/** @param {string[]} lines */
export function remarks(lines) {
  const items = lines.map((line) => html`<li>${line}</li>`);
  return lines.length === 0 ? nothing : html`<ul class="remarks">${items}</ul>`;
}
