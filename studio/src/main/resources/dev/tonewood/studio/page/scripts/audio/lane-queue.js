const FULL_SCALE = 32_768;
/** Sound starts once this share of the lead has come. */
const STARTING_SHARE = 0.75;
/** Demands go in steps and sound comes in blocks, so this much of a short lead may never come. */
const SLACK_FRAMES = 256;
const GROWTH_AFTER_A_GAP = 1.5;
const MOST_LEADS = 8;
const CALM_SECONDS = 3;

/**
 * The frames of one lane that wait to be played. The server may run a lead ahead of the ear. A gap
 * lengthens the lead, and calm shortens it again.
 */
export class LaneQueue {
  /** @type {Chunk[]} */
  #chunks = [];
  #offset = 0;
  #queued = 0;
  #spent = 0;
  #calmFrames = 0;
  #fadingIn = false;
  #nextTake = 0;
  #leastLead;
  #lead;
  /** @type {LaneReport} */
  report = { take: 0, frame: 0, running: false, ended: false, gaps: 0 };

  /** @param {number} leadSeconds */
  constructor(leadSeconds) {
    this.#leastLead = Math.ceil(leadSeconds * sampleRate);
    this.#lead = this.#leastLead;
  }

  /** How many frames the server may have sent by now, in all. */
  get demand() {
    return this.#spent + Math.round(this.#lead);
  }

  /** @param {Chunk} chunk */
  push(chunk) {
    this.begin(chunk.take);
    this.#chunks.push(chunk);
    this.#queued += chunk.samples.length / 2;
  }

  /** @param {number} take */
  begin(take) {
    this.#nextTake = Math.max(this.#nextTake, take);
  }

  /** Adds the next frames to the output. @param {Float32Array} left @param {Float32Array} right */
  mix(left, right) {
    const { report } = this;
    if (report.take !== this.#nextTake) {
      if (report.running) this.#play(left, right, 1, 0);
      Object.assign(report, { take: this.#nextTake, running: false, ended: false });
      return;
    }
    while (this.#chunks.length > 0 && this.#chunks[0].take !== report.take) this.#drop();
    if (!report.running && !this.#start()) return;
    const filled = this.#play(left, right, this.#fadingIn ? 0 : 1, 1);
    this.#fadingIn = false;
    this.#adapt(filled || report.ended, left.length);
    report.running = filled;
  }

  #start() {
    const enough = Math.min(STARTING_SHARE * this.#lead, this.#lead - SLACK_FRAMES);
    if (this.#queued < enough && !this.#chunks.at(-1)?.last) return false;
    // Sound that starts from rest keeps its attack.
    this.#fadingIn = !this.report.ended && this.#chunks[0].frame > 0;
    return true;
  }

  /** @param {Float32Array} left @param {Float32Array} right @param {number} from @param {number} to */
  #play(left, right, from, to) {
    for (let n = 0; n < left.length; n++) {
      const chunk = this.#chunks[0];
      if (chunk?.take !== this.report.take) return false;
      const gain = (from + ((to - from) * n) / left.length) / FULL_SCALE;
      left[n] += gain * chunk.samples[2 * this.#offset];
      right[n] += gain * chunk.samples[2 * this.#offset + 1];
      this.report.frame = chunk.frame + this.#offset;
      this.report.ended = chunk.last;
      this.#advance(1);
    }
    return true;
  }

  #drop() {
    this.#advance(this.#chunks[0].samples.length / 2 - this.#offset);
  }

  /** @param {number} frames */
  #advance(frames) {
    this.#offset += frames;
    this.#spent += frames;
    this.#queued -= frames;
    if (2 * this.#offset === this.#chunks[0].samples.length) {
      this.#chunks.shift();
      this.#offset = 0;
    }
  }

  /** @param {boolean} calm @param {number} frames */
  #adapt(calm, frames) {
    this.#calmFrames += frames;
    if (!calm) {
      this.report.gaps++;
      this.#lead = Math.min(this.#lead * GROWTH_AFTER_A_GAP, MOST_LEADS * this.#leastLead);
      this.#calmFrames = 0;
    } else if (this.#calmFrames > CALM_SECONDS * sampleRate) {
      this.#lead = Math.max(this.#lead / GROWTH_AFTER_A_GAP, this.#leastLead);
      this.#calmFrames = 0;
    }
  }
}
