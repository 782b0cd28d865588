import { togglePlaying, transport } from '../model/transport.js';
import { button } from '../ui/controls.js';
import { html, nothing } from '../ui/html.js';

/** The round button that starts a view's sound. @param {boolean} playing @param {() => void} toggle */
export function playButton(playing = transport.playing, toggle = togglePlaying) {
  return button(playing ? 'Pause' : 'Play', toggle, {
    icon: playing ? 'pause' : 'play',
    kind: 'primary round',
  });
}

/** What every view starts with. @param {{lead?: unknown, name: string, line: unknown, actions?: unknown}} parts */
export function heading({ lead = playButton(), name, line, actions = nothing }) {
  return html`<div class="heading">${lead}
    <div class="words"><h1>${name}</h1><p>${line}</p></div>
    <div class="actions">${actions}</div>
  </div>`;
}
