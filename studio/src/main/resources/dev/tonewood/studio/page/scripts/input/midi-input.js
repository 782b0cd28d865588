// MIDI keyboards. Every input that is or comes to be connected plays.
import { context, isAwake, wake } from '../audio/output.js';
import { changed } from '../model/changes.js';
import { notice, run, tell } from '../model/jobs.js';
import { sendMidi } from '../model/playing.js';

const FIRST_SYSTEM_STATUS = 0xf0;
const ASLEEP = 'Click anywhere to let the browser make sound.';

/** The names of the connected inputs. */
export const midiInput = { names: /** @type {string[]} */ ([]) };

export function connectMidiInput() {
  return run('midi', async () => {
    if (!navigator.requestMIDIAccess)
      throw new Error('MIDI keyboard: this browser has no Web MIDI');
    await listen().catch((error) => {
      throw new Error(`MIDI keyboard: ${error.message}`);
    });
    tell(
      midiInput.names.length > 0
        ? `Listening to ${midiInput.names.join(', ')}.`
        : 'No MIDI keyboard is connected. One will play as soon as it is.',
    );
  });
}

/** Listens without asking, if the person has allowed it before. */
export function resumeMidiInput() {
  navigator.permissions
    .query({ name: 'midi' })
    .then(({ state }) => (state === 'granted' ? listen() : undefined))
    // The MIDI button says what is wrong, to those who want a keyboard.
    .catch(() => {});
}

async function listen() {
  const access = await navigator.requestMIDIAccess();
  const attach = () => {
    const inputs = [...access.inputs.values()].filter((input) => input.state === 'connected');
    for (const input of inputs) input.onmidimessage = receive;
    midiInput.names = inputs.map((input) => input.name ?? 'MIDI');
    changed();
  };
  access.onstatechange = attach;
  attach();
}

/** @param {MIDIMessageEvent} message */
function receive({ data }) {
  if (!data || data[0] >= FIRST_SYSTEM_STATUS) return;
  wake();
  if (!isAwake()) tell(ASLEEP);
  sendMidi(data[0], data[1], data[2] ?? 0);
}

context.addEventListener('statechange', () => notice.text === ASLEEP && tell(''));
