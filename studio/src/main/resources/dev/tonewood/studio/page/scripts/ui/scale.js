/** Maps values to the range 0 to 1, and back. */
export class Scale {
  /** @param {number} from @param {number} to @param {boolean} [log] */
  constructor(from, to, log = false) {
    this.from = from;
    this.to = to;
    this.log = log;
  }

  /** @param {number} value */
  place(value) {
    const { from, to } = this;
    return this.log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
  }

  /** The value at a place, kept within the ends. @param {number} place */
  value(place) {
    const { from, to } = this;
    const within = Math.max(0, Math.min(1, place));
    return this.log ? from * (to / from) ** within : from + (to - from) * within;
  }
}
