// Line drawings on a grid of 24.
import { html } from './html.js';

const PATHS = {
  play: 'M8 5.5v13l11-6.5z',
  pause: 'M7.5 5.5h2.5v13H7.5zM14 5.5h2.5v13H14z',
  stop: 'M7 7h10v10H7z',
  shape: 'M12 12 8.5 7.5M6.3 18.3a8.3 8.3 0 1 1 11.4 0',
  body: 'M12 3c-3 0-4.6 1.5-4.6 3.6 0 1.5 1 2.4 1 3.6S5.5 13 5.5 16c0 3.2 2.7 5 6.5 5s6.5-1.8 6.5-5c0-3-2.9-4.6-2.9-5.8s1-2.1 1-3.6C16.6 4.5 15 3 12 3zM12 8.5a1.6 1.6 0 1 0 .01 0M9.8 16.5h4.4',
  compare: 'M4 6h5M4 12h10M4 18h16',
  calibrate: 'M8.5 3v7a3.5 3.5 0 0 0 7 0V3M12 13.5V21',
  microphone: 'M12 3a3 3 0 0 0-3 3v5a3 3 0 0 0 6 0V6a3 3 0 0 0-3-3zM6 11a6 6 0 0 0 12 0M12 17v4',
  open: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M5 15v5h14v-5',
  save: 'M12 4v11M7.5 10.5 12 15l4.5-4.5M5 15v5h14v-5',
  undo: 'M9 5 4.5 9.5 9 14M4.5 9.5H14a5 5 0 0 1 0 10h-3',
  redo: 'm15 5 4.5 4.5L15 14M19.5 9.5H10a5 5 0 0 0 0 10h3',
  close: 'm6.5 6.5 11 11m0-11-11 11',
  left: 'm14.5 6-6 6 6 6',
  right: 'm9.5 6 6 6-6 6',
  sun: 'M12 8a4 4 0 1 0 .01 0M12 2.5v2m0 15v2M2.5 12h2m15 0h2M5.3 5.3l1.4 1.4m10.6 10.6 1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4',
  moon: 'M19.5 14.5A8 8 0 0 1 9.5 4.5a8 8 0 1 0 10 10z',
  keys: 'M3.5 5.5h17v13h-17zM9 13v5.5M15 13v5.5M8.3 5.5V13h1.4V5.5M14.3 5.5V13h1.4V5.5',
  sound: 'M4 9.5v5h3.5L12 18.5v-13L7.5 9.5zM15.5 9a4.5 4.5 0 0 1 0 6M18 6.5a8 8 0 0 1 0 11',
  muted: 'M4 9.5v5h3.5L12 18.5v-13L7.5 9.5zM16 9.5l5 5m0-5-5 5',
  piano: 'M5 21V3.5h5c3.5 0 3 5 5.5 7 1.5 1.2 3.5 1.3 3.5 4V21zM5 17h14M8.5 17v4m3.5-4v4m3.5-4v4',
  harpsichord: 'M7 21V2.5l2.5 1c1 6 3 9.5 7.5 11V21zM7 17h10M10.3 17v4m3.4-4v4',
  guitar:
    'M12 1.5v11M11 1.5h2v2.5h-2zM12 9.5c-2.2 0-3.2 1-3.2 2.4 0 1 .7 1.6.7 2.4S7.5 16.3 7.5 18.5c0 2.4 1.9 3.8 4.5 3.8s4.5-1.4 4.5-3.8c0-2.2-2-3.4-2-4.2s.7-1.4.7-2.4c0-1.4-1-2.4-3.2-2.4zM12 12.8a1.2 1.2 0 1 0 .01 0M10.5 19h3',
  electric:
    'M12 1.5V15M12 1.5h1.5V4H12M11 13c-1 0-1-2.5-1.7-2.5S8.3 12 8.5 13c.2 1.2.9 1.7.9 2.6S7.8 17.8 7.8 19.5c0 2 1.9 2.8 4.2 2.8s4.2-.8 4.2-2.8c0-1.6-1.5-2.6-1.5-3.5s1.2-3.8.1-3.8c-.7 0-.6 1.5-1.8 1.5M10.7 17h2.6M10.7 19.3h2.6',
  bass: 'M12 1.5V16M12 7c-.5 2-3.5 1.5-3.5 4 0 .8.4 1.3 1 1.6.3 1-.3 2-1.3 2.3-.5.8-.9 1.6-.9 2.6 0 2.3 2 3.3 4.7 3.3s4.7-1 4.7-3.3c0-1-.4-1.8-.9-2.6-1-.3-1.6-1.3-1.3-2.3.6-.3 1-.8 1-1.6 0-2.5-3-2-3.5-4zM12 21v2',
  harp: 'M6 21.5V3.5c4-2 5 3.5 9 3.5 1.5 0 2.5-.8 4-.5L9 21.5zM9 3.5v14M12 5.8v9M15 7v4.5',
  banjo: 'M12 1.5v11M11 1.5h2V4h-2zM12 12.5a5 5 0 1 0 .01 0M10.5 19h3M12 8h-1.7',
  mandolin:
    'M12 2.5v8M11 2.5h2V5h-2zM12 9.5c-1 2.5-5 4.5-5 8.3 0 2.7 2.2 4.4 5 4.4s5-1.7 5-4.4c0-3.8-4-5.8-5-8.3zM12 14a1.3 1 0 1 0 .01 0M10.5 19h3',
};

/** @typedef {keyof typeof PATHS} IconName */

/** @type {[RegExp, IconName][]} */
const FAMILIES = [
  [/harpsichord/, 'harpsichord'],
  [/piano/, 'piano'],
  [/electric/, 'electric'],
  [/bass|pizzicato|cello|viol/, 'bass'],
  [/harp/, 'harp'],
  [/banjo/, 'banjo'],
  [/mandolin/, 'mandolin'],
  [/guitar|ukulele/, 'guitar'],
];

/** @param {IconName} name */
export function icon(name) {
  return html`<svg class="icon icon-${name}" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}

/** @param {string} name */
export function instrumentIcon(name) {
  return icon(FAMILIES.find(([family]) => family.test(name))?.[1] ?? 'calibrate');
}
