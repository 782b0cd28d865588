// Body, before there is one: where to knock, and the recording as it goes.
import { openTap } from '../model/body.js';
import { jobs } from '../model/jobs.js';
import {
  cancelTapping,
  finishTapping,
  startTapping,
  tapping,
  WANTED_TAPS,
} from '../model/tapping.js';
import { AUDIO_FILES, button, fileButton, progress } from '../ui/controls.js';
import { count, percent } from '../ui/format.js';
import { html } from '../ui/html.js';
import { meterPlace } from './level.js';

const OUTLINE =
  'M120 22c-38 0-66 14-66 50 0 22 15 33 15 52 0 24-39 42-39 90 0 50 42 70 90 70s90-20 90-70c0-48-39-66-39-90 0-19 15-30 15-52 0-36-28-50-66-50z';

export function tapInvitation() {
  const ripple = tapping.active ? meterPlace(tapping.peak) : 0.7;
  return html`<section class="invitation">
    <svg class="drawing" viewBox="0 0 240 300" aria-hidden="true">
      <path class="top" d=${OUTLINE} />
      <path class="purfling" d=${OUTLINE} transform="translate(120 156) scale(0.945 0.962) translate(-120 -156)" />
      <circle class="rosette" cx="120" cy="108" r="28" />
      <circle class="dark" cx="120" cy="108" r="22" />
      <path class="dark" d="M106 0h28l1.5 90h-31zM82 204h76v13H82z" />
      <path class="strings" d="M109.5 0 106 209M113.7 0l-2.1 209M117.9 0l-.7 209M122.1 0l.7 209M126.3 0l2.1 209M130.5 0l3.5 209" />
      <g class="ripples" transform="translate(152 238)">
        <circle r="5" /><circle r=${6 + 12 * ripple} /><circle r=${6 + 26 * ripple} />
      </g>
    </svg>
    <div class="words">${jobs.has('tap') ? finding() : tapping.active ? listening() : asking()}</div>
  </section>`;
}

function asking() {
  return html`<h1>Tap an instrument, then play it</h1>
    <p>Damp the strings with a cloth, and knock beside the bridge with a knuckle. Let each knock die away.</p>
    <div class="actions">
      ${button('Record taps', () => startTapping(false), { icon: 'microphone', kind: 'primary large' })}
      ${fileButton('Open a recording', ([file]) => openTap(file, false), { accept: AUDIO_FILES, kind: 'large' })}
    </div>`;
}

function listening() {
  const place = meterPlace(tapping.peak);
  const dots = Array.from(
    { length: WANTED_TAPS },
    (_, n) => html`<i class=${n < tapping.taps ? 'heard' : ''}></i>`,
  );
  return html`<h1>${tapping.taps === 0 ? 'Listening…' : count(tapping.taps, 'tap')}</h1>
    <p>${tapping.clipped ? 'That overloaded the microphone. Knock more softly, or from further off.' : 'Knock up to eight times. The recording stops when you do.'}</p>
    <div class="tap-dots" aria-hidden="true">${dots}</div>
    <div class="level-meter ${tapping.clipped ? 'clipped' : ''}" role="meter" aria-label="Microphone level"
      aria-valuenow=${Math.round(100 * place)} style="--filled: ${percent(place)}"></div>
    <div class="actions">
      ${button('Done', finishTapping, { icon: 'stop', kind: 'primary large' })}
      ${button('Cancel', cancelTapping, { kind: 'quiet large' })}
    </div>`;
}

function finding() {
  return html`<h1>Finding the modes…</h1>
    <p>The taps are averaged, and whatever rings longest is divided out.</p>
    ${progress('Finding the modes', 0)}`;
}
