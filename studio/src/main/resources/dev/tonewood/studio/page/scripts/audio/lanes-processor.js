// Plays the engine's sound on the audio thread, and asks the server for more as it goes. The sound
// card's clock therefore paces the engine.
import { LaneQueue } from './lane-queue.js';

/**
 * Keys must answer at once. The device takes a buffer at a time, so their lane holds one and a
 * margin, and has until the next is taken to fill up again. A piece can wait.
 */
const KEYS_MARGIN_SECONDS = 0.005;
const SHORTEST_REFILL_SECONDS = 0.01;
const PIECE_LEAD_SECONDS = 0.3;
const DEMAND_STEPS = [128, 1920];
const REPORT_FRAMES = 1536;

class LanesProcessor extends AudioWorkletProcessor {
  /** @type {MessagePort | undefined} */
  #server;
  #lanes;
  #demands = [0, 0];
  #closed = false;
  #wasRunning = false;

  /** @param {AudioWorkletNodeOptions} options */
  constructor({ processorOptions: { deviceSeconds } }) {
    super();
    const piece = new LaneQueue(PIECE_LEAD_SECONDS);
    const keysLead = Math.max(deviceSeconds, SHORTEST_REFILL_SECONDS) + KEYS_MARGIN_SECONDS;
    this.#lanes = [new LaneQueue(keysLead), piece];
    this.port.onmessage = ({ data, ports }) => {
      if (data === 'open') {
        this.#server = ports[0];
        this.#server.onmessage = ({ data: chunk }) => this.#lanes[chunk.lane].push(chunk);
      } else if (data === 'close') {
        this.#closed = true;
      } else {
        piece.begin(data);
      }
    };
  }

  /** @param {Float32Array[][]} _inputs @param {Float32Array[][]} outputs */
  process(_inputs, [[left, right]]) {
    this.#lanes.forEach((lane, index) => {
      lane.mix(left, right);
      if (this.#server && lane.demand >= this.#demands[index] + DEMAND_STEPS[index]) {
        this.#demands[index] = lane.demand;
        this.#server.postMessage(`demand ${index} ${lane.demand}`);
      }
    });
    const running = this.#lanes.some((lane) => lane.report.running);
    if (running !== this.#wasRunning || (running && currentFrame % REPORT_FRAMES < left.length)) {
      this.port.postMessage(this.#lanes.map((lane) => lane.report));
    }
    this.#wasRunning = running;
    return !this.#closed;
  }
}

registerProcessor('lanes', LanesProcessor);
