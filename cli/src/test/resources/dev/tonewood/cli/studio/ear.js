// Listens to everything that the page plays, and notes when each key went down.
const { context, isAwake, output, reports } = await import(new URL('scripts/audio/output.js', location));
const { record } = await import(new URL('scripts/audio/recorder.js', location));
const ONSET_LEVEL = 0.001;
/** Sound never has so many zeros in a row, so they are a gap. */
const GAP_FRAMES = 8;

let batches = [];
let freezing = false;
await record(output, 2, (batch) => {
  batches.push(batch);
  if (freezing && peakOf(batch.channels[0]) > ONSET_LEVEL) freeze();
});

/** The audio clock paces the engine, so while it stands still so do the strings. */
function freeze() {
  freezing = false;
  context.resume = () => {};
  context.suspend();
}

let pressMs = 0;
addEventListener('keydown', (event) => (pressMs = event.timeStamp), { capture: true });

function peakOf(samples) {
  return samples.reduce((most, it) => Math.max(most, Math.abs(it)), 0);
}

/** The left channel from its onset, with the gaps cut out. */
function heard() {
  const samples = [];
  let zeros = 0;
  for (const { channels } of batches) {
    for (const sample of channels[0]) {
      if (samples.length === 0 && Math.abs(sample) < ONSET_LEVEL) continue;
      // A gap's last zero is the first frame of the fade after it.
      if (sample !== 0) samples.push(...Array(zeros < GAP_FRAMES ? zeros : 1).fill(0), sample);
      zeros = sample === 0 ? zeros + 1 : 0;
    }
  }
  return samples;
}

window.ear = {
  isAwake,
  reports,
  clear: () => (batches = []),
  frames: () => heard().length,
  framesOver: (level) => heard().filter((it) => Math.abs(it) > level).length,
  left: () => ear.base64([Float32Array.from(heard())]),
  base64: (parts) =>
    new Promise((done) => {
      const reader = new FileReader();
      reader.onload = () => done(reader.result.split(',')[1]);
      reader.readAsDataURL(new Blob(parts));
    }),
  lastPeak: () => peakOf(batches.at(-1)?.channels[0] ?? [1]),
  /** Silent, and not just for a gap. */
  atRest: () => ear.lastPeak() === 0 && (reports[0]?.ended || !reports[0]?.frame),
  gapsInPiece: () => reports[1]?.gaps ?? 0,

  freezeAtNextSound: () => (freezing = true),
  frozen: () => context.state === 'suspended' && Object.hasOwn(context, 'resume'),
  thaw() {
    delete context.resume;
    ear.clear();
    context.resume();
  },

  /** The runs of a millisecond or more of digital silence, which dither never leaves in music. */
  silences() {
    let [runs, length] = [0, 0];
    const first = batches.findIndex((it) => peakOf(it.channels[0]) > ONSET_LEVEL);
    for (const { channels } of batches.slice(first + 1)) {
      for (const sample of channels[0]) {
        length = sample === 0 ? length + 1 : 0;
        if (length === context.sampleRate / 1000) runs++;
      }
    }
    return runs;
  },

  /** From the last key press until a sample over a level leaves the device; null before then. */
  latencyMs(level) {
    const batch = batches.find((it) => peakOf(it.channels[0]) > level);
    if (!batch) return null;
    const frame = batch.frame + batch.channels[0].findIndex((it) => Math.abs(it) > level);
    const { contextTime, performanceTime } = context.getOutputTimestamp();
    return performanceTime + 1000 * (frame / context.sampleRate - contextTime) - pressMs;
  },
  deviceMs: () => 1000 * (context.baseLatency + context.outputLatency),
};
