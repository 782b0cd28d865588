// A tap's modes as figures, with how each has moved in a second tap.
import { editMode, grip, modeAt } from '../model/body.js';
import { button } from '../ui/controls.js';
import { fixed, pitchName, signed } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';
import { pointAt } from './mode-plot.js';

/** @param {BodySheet} body */
export function modeTable(body) {
  if (body.modes.length === 0)
    return html`<p class="hint">No mode rings long enough to divide out.</p>`;
  return html`<table>
    <thead><tr><th>Mode</th><th>Note</th><th>${body.second ? 'Second tap' : 'Rings'}</th>
      <th><span class="unseen">Mute</span></th></tr></thead>
    <tbody>${body.modes.map((sheet, index) => row(body, sheet, modeAt(body, index)))}</tbody>
  </table>`;
}

/** @param {BodySheet} body @param {ModeSheet} sheet @param {ModeChange} mode */
function row(body, sheet, mode) {
  const { index, frequencyHz, muted } = mode;
  const shift =
    sheet.secondHz > 0 ? `${signed(sheet.secondHz - sheet.frequencyHz, 1)} Hz` : 'absent';
  const mute = () => editMode({ ...mode, muted: !muted });
  return html`<tr class="${grip.index === index ? 'pointed' : ''} ${muted ? 'muted' : ''}"
    @pointerenter=${() => pointAt(index)} @pointerleave=${() => pointAt(-1)}>
    <th class=${frequencyHz === sheet.frequencyHz ? '' : 'moved'}>${fixed(frequencyHz, 0)} Hz
      ${sheet.role ? html`<span class="chip">${sheet.role}</span>` : nothing}</th>
    <td>${pitchName(frequencyHz)}</td>
    <td class=${body.second ? 'other' : ''}>${body.second ? shift : `${fixed(sheet.t60Seconds, 2)} s`}</td>
    <td>${button(`Mute mode ${index + 1}`, mute, { icon: muted ? 'muted' : 'sound', kind: 'quiet bare', pressed: muted })}</td>
  </tr>`;
}
