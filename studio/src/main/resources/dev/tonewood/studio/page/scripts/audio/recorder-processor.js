// Hands its input to the page, some frames at a time, until it is sent any message.

const BATCH_FRAMES = 2048;

class RecorderProcessor extends AudioWorkletProcessor {
  /** @type {Float32Array<ArrayBuffer>[]} */
  #channels = [];
  #frames = 0;
  #startFrame = 0;
  #closed = false;

  constructor() {
    super();
    this.port.onmessage = () => {
      this.#closed = true;
    };
  }

  /** @param {Float32Array[][]} inputs */
  process([input]) {
    if (input.length === 0) return !this.#closed;
    if (this.#frames === 0) {
      this.#channels = input.map(() => new Float32Array(BATCH_FRAMES));
      this.#startFrame = currentFrame;
    }
    this.#channels.forEach((channel, index) => {
      channel.set(input[index] ?? input[0], this.#frames);
    });
    this.#frames = (this.#frames + input[0].length) % BATCH_FRAMES;
    if (this.#frames === 0) {
      const buffers = this.#channels.map((channel) => channel.buffer);
      this.port.postMessage({ frame: this.#startFrame, channels: this.#channels }, buffers);
    }
    return !this.#closed;
  }
}

registerProcessor('recorder', RecorderProcessor);
