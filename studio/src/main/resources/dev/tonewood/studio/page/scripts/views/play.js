// Play: the instruments, and a piece passing by.
import { jobs } from '../model/jobs.js';
import { choose, edit, isChosen, patch, sheets } from '../model/patch.js';
import {
  closePiece,
  downloadRender,
  openPiece,
  piece,
  seek,
  transport,
} from '../model/transport.js';
import { button, fileButton, slider } from '../ui/controls.js';
import { clock, count, title } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';
import { instrumentIcon } from '../ui/icons.js';
import { heading } from './heading.js';
import { roll } from './roll.js';

/** @param {InstrumentSheet} instrument */
export function playView(instrument) {
  const rendered = jobs.get('render');
  const saving =
    rendered === undefined ? 'Download WAV' : `Rendering ${Math.round(100 * rendered)}%`;
  const cast = patch.present.asWritten ? (transport.dropped?.sheet.instruments ?? []) : [];
  return html`
    ${heading({
      name: cast.length > 0 ? 'As written' : title(instrument.name),
      line: cast.length > 0 ? cast.map(title).join(', ') : instrument.description,
      actions: html`
        ${fileButton('Open MIDI file', ([file]) => openPiece(file), { accept: '.mid,.midi,.kar,.rmi' })}
        ${button(saving, downloadRender, { icon: 'save', disabled: rendered !== undefined })}`,
    })}
    <div class="shelf" role="group" aria-label="Instruments">${sheets.origins.map(shelfItem)}</div>
    <section class="panel piece" aria-label="Piece">${caption()}${roll}${timeline()}</section>`;
}

/** @param {Origin} origin */
function shelfItem(origin) {
  const chosen = isChosen(origin) && !patch.present.asWritten;
  const click = (/** @type {MouseEvent} */ event) => {
    if (event.detail > 0) /** @type {HTMLElement} */ (event.currentTarget).blur();
    if (isChosen(origin)) edit({ asWritten: false });
    else choose(origin);
  };
  return html`<button type="button" aria-pressed=${chosen} @click=${click}
    >${instrumentIcon(origin.name)}<span>${title(origin.name)}</span></button>`;
}

function caption() {
  const sheet = transport.dropped?.sheet;
  if (!sheet) {
    return html`<div class="caption"><span class="label">A short phrase</span>
      <span class="hint">Drop a MIDI file anywhere to play your own</span></div>`;
  }
  const { asWritten, origin } = patch.present;
  const toggle = () => edit({ asWritten: !asWritten });
  return html`<div class="caption"><strong>${sheet.name}</strong>
    <span class="hint roomy">${count(sheet.notes.length, 'note')}</span>
    ${asWritten || sheet.instruments.some((name) => name !== origin.name) ? button('As written', toggle, { kind: 'quiet', pressed: asWritten }) : nothing}
    ${button('Close the file', closePiece, { icon: 'close', kind: 'quiet bare' })}</div>`;
}

function timeline() {
  const most = piece()?.seconds ?? 0;
  const value = Math.min(transport.seconds, most);
  return html`<div class="timeline"><time>${clock(value)}</time>
    ${slider('Position', seek, { value, most, step: most > 60 ? 1 : 0.1, text: clock(value) })}
    <time>${clock(most)}</time></div>`;
}
