// The frame around the views: the bar of tabs, the notices, and the instrument at the foot.
import { drag } from '../input/drops.js';
import { connect, link } from '../link/link.js';
import { setComparing } from '../model/comparison.js';
import { notice, tell } from '../model/jobs.js';
import { isReady, patch, redo, sheets, undo } from '../model/patch.js';
import { currentView, VIEWS } from '../model/route.js';
import { cancelTapping, tapping } from '../model/tapping.js';
import { isDark, toggleTheme } from '../model/theme.js';
import { button } from '../ui/controls.js';
import { title } from '../ui/format.js';
import { html, nothing } from '../ui/html.js';
import { icon } from '../ui/icons.js';
import { bodyView } from './body.js';
import { calibrateView } from './calibrate.js';
import { compareView } from './compare.js';
import { dock } from './dock.js';
import { playView } from './play.js';
import { shapeView } from './shape.js';

const TEMPLATES = {
  play: playView,
  shape: shapeView,
  body: bodyView,
  compare: compareView,
  calibrate: calibrateView,
};

// Nothing sounds or listens on behind a view that has been left.
addEventListener('hashchange', () => {
  setComparing(false);
  if (tapping.active) cancelTapping();
  if (!notice.failed) tell('');
});

export function page() {
  const view = currentView();
  const { instrument } = sheets;
  return html`
    <header class="bar">
      <span class="brand"><img src="rosette.svg" alt="">Tonewood</span>
      <nav aria-label="Views">
        ${VIEWS.map((it) => html`<a href="#${it}" aria-current=${it === view ? 'page' : nothing}>${icon(it)}${title(it)}</a>`)}
      </nav>
      <div class="tools">
        ${button('Undo', undo, { icon: 'undo', kind: 'quiet bare', disabled: !patch.canUndo })}
        ${button('Redo', redo, { icon: 'redo', kind: 'quiet bare', disabled: !patch.canRedo })}
        ${button(isDark() ? 'Light theme' : 'Dark theme', toggleTheme, { icon: isDark() ? 'sun' : 'moon', kind: 'quiet bare' })}
      </div>
    </header>
    <main class="view ${view}-view" data-ready=${isReady()}>
      ${instrument ? TEMPLATES[view](instrument) : html`<p class="waiting">${link.loss ? '' : 'Tuning up…'}</p>`}
    </main>
    ${notices()}
    ${instrument ? dock(instrument) : nothing}
    ${drag.over ? html`<div class="drop"><p>Drop a MIDI file, a tap, recorded notes or an instrument</p></div>` : nothing}`;
}

function notices() {
  const loss = html`<div class="notice failed"><p>${link.loss}</p>${button('Reconnect', connect)}</div>`;
  const line = html`<div class="notice ${notice.failed ? 'failed' : ''}"><p>${notice.text}</p>
    ${button('Dismiss', () => tell(''), { icon: 'close', kind: 'quiet bare' })}</div>`;
  return html`<div class="notices" role="alert">${link.loss ? loss : notice.text ? line : nothing}</div>`;
}
