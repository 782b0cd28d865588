// Listens to everything that the page plays, and notes when each key went down.
const { context, output, reports } = await import(new URL('scripts/audio/output.js', location));
const { record } = await import(new URL('scripts/audio/recorder.js', location));
let batches = [];
await record(output, 2, (batch) => batches.push(batch));

let pressMs = 0;
addEventListener('keydown', (event) => (pressMs = event.timeStamp), { capture: true });

const peakOf = (samples) => samples.reduce((most, it) => Math.max(most, Math.abs(it)), 0);

window.ear = {
  reports,
  clear: () => (batches = []),
  /** The batches from the first that is not silent. */
  sounding: () => batches.slice(batches.findIndex((it) => peakOf(it.channels[0]) > 0) >>> 0),
  frames: () => ear.sounding().reduce((sum, it) => sum + it.channels[0].length, 0),
  left: () => ear.base64(ear.sounding().map((it) => it.channels[0])),
  base64: (parts) =>
    new Promise((done) => {
      const reader = new FileReader();
      reader.onload = () => done(reader.result.split(',')[1]);
      reader.readAsDataURL(new Blob(parts));
    }),
  lastPeak: () => peakOf(batches.at(-1)?.channels[0] ?? [1]),
  gaps: () => reports.reduce((sum, it) => sum + it.gaps, 0),

  /** The runs of a millisecond or more of digital silence, which dither never leaves in music. */
  silences() {
    let [runs, length] = [0, 0];
    for (const { channels } of ear.sounding()) {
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
