// Plays a drawn keyboard or fretboard, whose buttons carry data-key and perhaps data-string. A
// pointer may slide from one to the next. Arrows move the focus, and Enter or Space plays.
import { pluck, press, release } from '../model/playing.js';

const FOCUS = -1;
const [SOFTEST, LOUDEST] = [44, 120];
const CLICKED_NOTE_MS = 400;

/** The button under each pointer that is down, and the key it began. @type {Map<number, {button: HTMLElement, key: number} | null>} */
const touches = new Map();

/** @param {unknown} element */
function buttonAt(element) {
  const button = element instanceof Element ? element.closest('[data-key]') : null;
  return button instanceof HTMLElement ? button : null;
}

/** @param {number} id @param {HTMLElement | null} button @param {number} [y] */
function touch(id, button, y) {
  const before = touches.get(id);
  if (before?.button === button) return;
  // In a strum, the strings that have been passed ring on.
  const strums = button?.dataset.string !== before?.button.dataset.string && button !== null;
  if (before) strums ? ringing.add(before.key) : release(before.key);
  touches.set(id, button && { button, key: sound(button, y) });
}

/** @type {Set<number>} */
const ringing = new Set();

/** A key is louder towards its front. @param {HTMLElement} button @param {number} [y] */
function sound(button, y) {
  const key = Number(button.dataset.key);
  const { top, height } = button.getBoundingClientRect();
  if (button.dataset.string) pluck(key, Number(button.dataset.string));
  else if (y === undefined) press(key);
  else press(key, Math.round(SOFTEST + (LOUDEST - SOFTEST) * Math.min(1, (y - top) / height)));
  return key;
}

/** @param {number} id */
function lift(id) {
  if (!touches.has(id)) return;
  touch(id, null);
  touches.delete(id);
  ringing.forEach(release);
  ringing.clear();
}

/** @param {PointerEvent} event */
export function onSurfacePointer(event) {
  const { type, pointerId, clientX, clientY } = event;
  if (type === 'pointerdown' && event.button === 0) {
    if (event.isTrusted) /** @type {Element} */ (event.currentTarget).setPointerCapture(pointerId);
    touch(pointerId, buttonAt(event.target), clientY);
  } else if (type === 'pointermove' && touches.has(pointerId)) {
    touch(pointerId, buttonAt(document.elementFromPoint(clientX, clientY)), clientY);
  } else if (type === 'pointerup' || type === 'pointercancel') {
    lift(pointerId);
  }
}

/** A screen reader clicks with no pointer. @param {MouseEvent} event */
export function onSurfaceClick({ detail, target }) {
  if (detail > 0) return;
  touch(FOCUS, buttonAt(target));
  setTimeout(() => lift(FOCUS), CLICKED_NOTE_MS);
}

/** @param {KeyboardEvent | FocusEvent} event @param {number} columns the buttons in a row */
export function onSurfaceKey(event, columns) {
  const button = buttonAt(event.target);
  if (!(event instanceof KeyboardEvent) || !button) return lift(FOCUS);
  if (event.key === 'Enter' || event.key === ' ') {
    event.preventDefault();
    return event.type === 'keydown' ? touch(FOCUS, button) : lift(FOCUS);
  }
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (step === undefined || event.type !== 'keydown') return;
  event.preventDefault();
  const buttons = [.../** @type {Element} */ (event.currentTarget).querySelectorAll('button')];
  buttons[buttons.indexOf(/** @type {HTMLButtonElement} */ (button)) + step]?.focus();
}
