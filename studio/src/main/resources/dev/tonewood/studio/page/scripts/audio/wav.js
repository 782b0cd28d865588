const IEEE_FLOAT = 3;
const SAMPLE_BYTES = 4;
const FORMAT_BYTES = 16;

/**
 * A WAV file of 32-bit floats.
 * @param {Float32Array[][]} batches each holds the same number of frames for every channel
 * @param {number} rateHz @param {string} name
 */
export function wavFile(batches, rateHz, name) {
  const channels = batches[0]?.length ?? 1;
  const data = batches.map((batch) =>
    Float32Array.from(
      { length: channels * batch[0].length },
      (_, n) => batch[n % channels][Math.floor(n / channels)],
    ),
  );
  const dataBytes = data.reduce((sum, samples) => sum + samples.byteLength, 0);
  const frameBytes = channels * SAMPLE_BYTES;
  const form = [
    'WAVEfmt ',
    Uint32Array.of(FORMAT_BYTES),
    Uint16Array.of(IEEE_FLOAT, channels),
    Uint32Array.of(rateHz, rateHz * frameBytes),
    Uint16Array.of(frameBytes, 8 * SAMPLE_BYTES),
    'data',
    Uint32Array.of(dataBytes),
    ...data,
  ];
  const content = new Blob(form);
  return new File(['RIFF', Uint32Array.of(content.size), content], name);
}
