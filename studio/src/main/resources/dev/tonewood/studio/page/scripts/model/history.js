const MOST_STEPS = 200;

/** A value that can be taken back. A gesture's many changes make one step. @template T */
export class History {
  /** @type {T[]} */
  #past = [];
  /** @type {T[]} */
  #future = [];
  #gesture = '';

  /** @param {T} present */
  constructor(present) {
    this.present = present;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {T} value @param {string} gesture the same for each change of one step, or empty */
  set(value, gesture) {
    if (!gesture || gesture !== this.#gesture) {
      this.#past = [...this.#past.slice(1 - MOST_STEPS), this.present];
    }
    this.#gesture = gesture;
    this.#future = [];
    this.present = value;
  }

  endGesture() {
    this.#gesture = '';
  }

  undo() {
    this.#move(this.#past, this.#future);
  }

  redo() {
    this.#move(this.#future, this.#past);
  }

  /** @param {T[]} from @param {T[]} to */
  #move(from, to) {
    const value = from.pop();
    if (value === undefined) return;
    to.push(this.present);
    this.present = value;
    this.endGesture();
  }
}
