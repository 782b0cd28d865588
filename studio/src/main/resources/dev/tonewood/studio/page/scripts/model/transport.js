// Plays a piece: a dropped MIDI file, or else the instrument's own phrase, which repeats.
import { beginTake, isAwake, onReport, RATE_HZ, reports } from '../audio/output.js';
import { download, upload } from '../link/api.js';
import { command, onServerEvent } from '../link/link.js';
import { stem } from '../ui/format.js';
import { changed } from './changes.js';
import { run, tell } from './jobs.js';
import { choose, edit, isChosen, patch, sheets } from './patch.js';

const PIECE_LANE = 1;

export const transport = {
  /** @type {{file: File, sheet: PieceSheet} | null} */
  dropped: null,
  playing: false,
  seconds: 0,
};

/** Each start, seek and stop is a new take, so that sound already on its way can be told apart. */
let take = 0;

export function piece() {
  return transport.dropped?.sheet ?? sheets.instrument?.phrase ?? null;
}

export function play() {
  if (transport.seconds >= (piece()?.seconds ?? 0)) transport.seconds = 0;
  transport.playing = true;
  beginTake(++take);
  command('play', take, transport.dropped ? 'file' : 'phrase', transport.seconds);
  changed();
}

export function pause() {
  transport.playing = false;
  beginTake(++take);
  command('stop', take);
  changed();
}

export function togglePlaying() {
  if (transport.playing) pause();
  else play();
}

/** @param {number} seconds */
export function seek(seconds) {
  const end = piece()?.seconds ?? 0;
  transport.seconds = Math.max(0, Math.min(seconds, end));
  if (transport.playing && transport.seconds < end) play();
  else pause();
}

/** @param {File} file */
export function openPiece(file) {
  return run('piece', async () => {
    /** @type {PieceSheet} */
    const sheet = await upload('piece', file);
    pause();
    Object.assign(transport, { dropped: { file, sheet }, seconds: 0 });
    tell(sheet.warnings.map((line) => `${sheet.name}: ${line}`).join('\n'));
    await cast(sheet.instruments);
    // A drop does not count as a touch, so the browser may still want a click on Play.
    if (isAwake()) play();
  });
}

/** A piece gets its own instruments, unless the person has made one. @param {string[]} names */
async function cast(names) {
  const { origin, knobs, throughTap } = patch.present;
  if (origin.source !== null || Object.keys(knobs).length > 0 || throughTap) return;
  const only = { name: names[0], source: null };
  if (names.length > 1) await edit({ asWritten: true });
  else if (names.length === 1 && !isChosen(only)) await choose(only);
}

export function closePiece() {
  pause();
  Object.assign(transport, { dropped: null, seconds: 0 });
  if (patch.present.asWritten) edit({ asWritten: false });
}

export function downloadRender() {
  const [action, name] = transport.dropped
    ? ['piece-render', stem(transport.dropped.sheet.name)]
    : ['phrase-render', patch.present.origin.name];
  return run('render', () => download(action, `${name}.wav`));
}

onReport(() => {
  const report = reports[PIECE_LANE];
  if (!transport.playing || report.take !== take || !(report.running || report.ended)) return;
  transport.seconds = report.frame / RATE_HZ;
  changed();
  if (!transport.dropped && transport.seconds >= (piece()?.seconds ?? 0)) play();
  else if (report.ended && !report.running) pause();
});

onServerEvent((event) => {
  const { dropped } = transport;
  if (event.type === 'closed') transport.playing = false;
  if (event.type === 'open' && dropped) run('piece', () => upload('piece', dropped.file));
  // The first click may come before the connection does.
  if (event.type === 'open' && transport.playing && !dropped) play();
});
