// The page's sound: the engine's two lanes and any clips, all through one node.

export const RATE_HZ = 48_000;
export const context = new AudioContext({ sampleRate: RATE_HZ, latencyHint: 'interactive' });
/** Everything that the page plays passes through here. */
export const output = new AnalyserNode(context, { fftSize: 1024 });
output.connect(context.destination);

/** What the audio thread last said of the keys' lane and the piece's. @type {LaneReport[]} */
export const reports = [];
/** @type {(() => void)[]} */
const listeners = [];
const loaded = context.audioWorklet.addModule(new URL('lanes-processor.js', import.meta.url));
/** @type {AudioWorkletNode | undefined} */
let lanes;

/** Starts both lanes afresh, and gives the port that feeds them. */
export async function openLanes() {
  await loaded;
  lanes?.port.postMessage('close');
  lanes?.disconnect();
  lanes = new AudioWorkletNode(context, 'lanes', {
    numberOfInputs: 0,
    outputChannelCount: [2],
    processorOptions: { deviceSeconds: context.baseLatency },
  });
  lanes.port.onmessage = ({ data }) => {
    reports.splice(0, reports.length, ...data);
    for (const listener of listeners) listener();
  };
  lanes.connect(output);
  const { port1, port2 } = new MessageChannel();
  lanes.port.postMessage('open', [port1]);
  return port2;
}

/** Fades out the piece, and from now on plays only the take with this number. @param {number} take */
export function beginTake(take) {
  lanes?.port.postMessage(take);
}

/** @param {() => void} listener */
export function onReport(listener) {
  listeners.push(listener);
}

export function isAwake() {
  return context.state === 'running';
}

/** A browser keeps a page silent until the person has touched it. */
export function wake() {
  if (!isAwake()) context.resume();
}

addEventListener('pointerdown', wake, { capture: true });
addEventListener('pointerup', wake, { capture: true });
addEventListener('keydown', wake, { capture: true });
