// Starts the studio: draws the page whenever its state changes, and connects it to the engine.
import { onReport } from './audio/output.js';
import { listenToComputerKeys } from './input/computer-keys.js';
import { listenToDrops } from './input/drops.js';
import { resumeMidiInput } from './input/midi-input.js';
import { connect } from './link/link.js';
import { changed, onChange } from './model/changes.js';
import { render } from './ui/html.js';
import { paintLevel } from './views/level.js';
import { page } from './views/page.js';
import { paintRoll } from './views/roll.js';

onChange(() => {
  render(page(), document.body);
  paintRoll();
  paintLevel();
});
onReport(paintLevel);
addEventListener('resize', changed);
addEventListener('hashchange', changed);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', changed);

listenToComputerKeys();
listenToDrops();
resumeMidiInput();
connect();
changed();
