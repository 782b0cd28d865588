// Files and folders dropped anywhere on the page go to the view that can use them.
import { openTap } from '../model/body.js';
import { calibrate } from '../model/calibration.js';
import { changed } from '../model/changes.js';
import { run } from '../model/jobs.js';
import { openInstrument, patch } from '../model/patch.js';
import { currentView, show } from '../model/route.js';
import { openPiece } from '../model/transport.js';

const MIDI_NAME = /\.(midi?|kar|rmi|smf)$/i;
const AUDIO_NAME = /\.(wav|aif[fc]?|flac|m4a|mp3|ogg|opus)$/i;

export const drag = { over: false };

export function listenToDrops() {
  addEventListener('dragover', (event) => {
    event.preventDefault();
    hover(event.dataTransfer?.types.includes('Files') ?? false);
  });
  addEventListener('dragleave', (event) => event.relatedTarget === null && hover(false));
  addEventListener('drop', (event) => {
    event.preventDefault();
    hover(false);
    // The items are gone once this handler returns.
    const items = [...(event.dataTransfer?.items ?? [])].map(
      (item) => item.webkitGetAsEntry() ?? item.getAsFile(),
    );
    run('drop', async () => dispatch((await Promise.all(items.map((it) => filesIn(it)))).flat()));
  });
}

/** @param {boolean} over */
function hover(over) {
  if (over !== drag.over) changed();
  drag.over = over;
}

/** A name only chooses the view. The server knows a file by its content. @param {File[]} files */
function dispatch(files) {
  const [file] = files;
  const view = currentView();
  if (!file) return;
  if (/\.toml$/i.test(file.name) && files.length === 1) {
    openInstrument(file);
  } else if (MIDI_NAME.test(file.name)) {
    if (view !== 'shape' && view !== 'body') show('play');
    openPiece(file);
  } else if (view === 'calibrate' || files.length > 1) {
    show('calibrate');
    calibrate(files);
  } else if (view === 'body' || AUDIO_NAME.test(file.name)) {
    show('body');
    openTap(file, view === 'body' && patch.present.tap !== 0);
  } else {
    openPiece(file);
  }
}

/**
 * A folder's name may say what its notes are, so it goes before each file's.
 * @param {FileSystemEntry | File | null} entry @returns {Promise<File[]>}
 */
async function filesIn(entry, depth = 0, prefix = '') {
  if (entry === null || entry.name.startsWith('.')) return [];
  if (entry instanceof File) return [entry];
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [new File([file], prefix + file.name)];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const inner = depth === 0 ? '' : `${prefix}${entry.name}_`;
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const children = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return files;
    for (const child of children) files.push(...(await filesIn(child, depth + 1, inner)));
  }
}
