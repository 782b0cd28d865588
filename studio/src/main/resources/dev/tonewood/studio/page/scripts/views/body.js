// Body: a tap's spectrum and modes, to edit and to play through.
import { save } from '../link/api.js';
import { openTap, playThroughTap, saveBody } from '../model/body.js';
import { jobs } from '../model/jobs.js';
import { edit, patch, sheets } from '../model/patch.js';
import { recordingOf, startTapping, tapping } from '../model/tapping.js';
import { AUDIO_FILES, button, fileButton, remarks } from '../ui/controls.js';
import { count, figures, stem, title } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';
import { heading } from './heading.js';
import { modePlot } from './mode-plot.js';
import { modeTable } from './mode-table.js';
import { tapInvitation } from './tap-invitation.js';

export function bodyView() {
  const { body } = sheets;
  if (!body || tapping.active || jobs.has('tap')) return tapInvitation();
  const { throughTap, modes } = patch.present;
  const recording = recordingOf(body.tap);
  const taps = body.taps > 1 ? ` in ${count(body.taps, 'tap')}` : '';
  return html`
    ${heading({
      name: title(stem(body.name)),
      line: `${count(body.modes.length, 'mode')}${taps}. They leave a table of ${figures(body.tableMs)} ms, in place of ${figures(body.plainMs)} ms.`,
      actions: html`
        ${button('Play through it', () => playThroughTap(!throughTap), { kind: 'switch', pressed: throughTap })}
        ${button('New tap', () => edit({ tap: 0, secondTap: 0, modes: [], throughTap: false }), { icon: 'microphone' })}
        ${button('Save body', saveBody, { icon: 'save' })}`,
    })}
    <section class="panel spectrum" aria-label="Spectrum" aria-busy=${jobs.has('patch')}>
      ${modePlot(body)}
      <div class="under">
        <span class="hint">Drag a mode to retune it</span>
        ${button('Reset', () => edit({ modes: [] }), { kind: 'quiet', disabled: modes.length === 0 })}
        ${secondTapControls(body)}
        ${recording ? button('Save recording', () => save(recording, recording.name), { icon: 'save', kind: 'quiet' }) : nothing}
      </div>
    </section>
    <section class="panel modes" aria-label="Modes">
      <div class="scroll">${modeTable(body)}${remarks(body.remarks)}</div>
    </section>`;
}

/** @param {BodySheet} body */
function secondTapControls(body) {
  if (body.second) {
    return button('Remove second tap', () => edit({ secondTap: 0 }), {
      icon: 'close',
      kind: 'quiet',
    });
  }
  return html`
    ${button('Overlay a tap', () => startTapping(true), { icon: 'microphone', kind: 'quiet' })}
    ${fileButton('Overlay a file', ([file]) => openTap(file, true), { accept: AUDIO_FILES, kind: 'quiet' })}`;
}
