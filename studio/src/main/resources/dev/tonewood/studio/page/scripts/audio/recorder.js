// Records a node of the page's audio graph, or the microphone.

/** @typedef {{frame: number, channels: Float32Array[]}} Batch */

/**
 * @param {AudioNode} source @param {number} channelCount @param {(batch: Batch) => void} take
 * @returns {Promise<() => void>} stops the recording
 */
export async function record(source, channelCount, take) {
  const { context } = source;
  await context.audioWorklet.addModule(new URL('recorder-processor.js', import.meta.url));
  const recorder = new AudioWorkletNode(context, 'recorder', {
    numberOfOutputs: 0,
    channelCount,
    channelCountMode: 'explicit',
  });
  recorder.port.onmessage = ({ data }) => take(data);
  source.connect(recorder);
  return () => {
    source.disconnect(recorder);
    recorder.port.onmessage = null;
    recorder.port.postMessage('close');
  };
}

/** @type {Record<string, string>} */
const REFUSALS = {
  NotAllowedError: 'the browser was not allowed to use it; allow it in the address bar',
  NotFoundError: 'none was found; connect one, or open a recording',
  NotReadableError: 'it could not be opened; another program may be using it',
};

/** Voice processing would take a ringing mode for noise, so it is all off. @param {(batch: Batch) => void} take */
export async function recordMicrophone(take) {
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch((error) => {
    throw new Error(`microphone: ${REFUSALS[error.name] ?? error.message}`);
  });
  const [track] = stream.getAudioTracks();
  const channels = Math.min(2, track.getSettings().channelCount ?? 1);
  // A context of its own runs at the device's rate, and its long buffers outlast a busy moment.
  const context = new AudioContext({ latencyHint: 'playback' });
  const stop = await record(context.createMediaStreamSource(stream), channels, take);
  const release = () => {
    stop();
    track.stop();
    context.close();
  };
  return { rateHz: context.sampleRate, release };
}
