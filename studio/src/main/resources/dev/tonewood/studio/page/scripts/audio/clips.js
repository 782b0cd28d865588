// Plays sounds that the server has rendered whole: side by side, with one of them heard.
import { request } from '../link/api.js';
import { context, output } from './output.js';

const FADE_SECONDS = 0.008;
const FADES_TO_SILENCE = 8;

/** @param {string} action @param {import('../link/api.js').Query} query */
export async function fetchClip(action, query) {
  return context.decodeAudioData(await (await request(action, query)).arrayBuffer());
}

/** Clips that run in step, so that the ear can move between them in mid-phrase. */
export class ClipGroup {
  #voices;
  #startSeconds;
  #seconds;

  /** @param {AudioBuffer[]} clips @param {{heard: number, loop?: boolean, fromSeconds?: number}} how */
  constructor(clips, { heard, loop = false, fromSeconds = 0 }) {
    const now = context.currentTime + FADE_SECONDS;
    this.#seconds = clips[0].duration;
    this.#startSeconds = now - fromSeconds;
    this.#voices = clips.map((buffer, index) => {
      const source = new AudioBufferSourceNode(context, { buffer, loop });
      const level = new GainNode(context, { gain: index === heard && fromSeconds === 0 ? 1 : 0 });
      source.connect(level).connect(output);
      source.start(now, fromSeconds % this.#seconds);
      return { source, level };
    });
    /** Settles when the clips have ended or been stopped. */
    this.ended = new Promise((resolve) =>
      this.#voices[0].source.addEventListener('ended', resolve),
    );
    this.hear(heard);
  }

  get positionSeconds() {
    return Math.max(0, context.currentTime - this.#startSeconds) % this.#seconds;
  }

  /** @param {number} heard */
  hear(heard) {
    this.#voices.forEach(({ level }, index) => {
      level.gain.setTargetAtTime(index === heard ? 1 : 0, context.currentTime, FADE_SECONDS);
    });
  }

  stop() {
    this.hear(-1);
    for (const { source } of this.#voices) {
      source.stop(context.currentTime + FADES_TO_SILENCE * FADE_SECONDS);
    }
  }
}
