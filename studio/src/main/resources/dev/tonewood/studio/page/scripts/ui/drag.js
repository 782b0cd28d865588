/**
 * Follows a pointer from its press until it lets go.
 * @param {PointerEvent} press
 * @param {(right: number, up: number) => void} move takes the pixels since the press
 * @param {() => void} end
 */
export function followDrag(press, move, end) {
  if (press.button !== 0) return;
  const element = /** @type {HTMLElement} */ (press.currentTarget);
  const dragging = new AbortController();
  const { signal } = dragging;
  element.setPointerCapture(press.pointerId);
  element.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => {
      const [right, up] = [clientX - press.clientX, press.clientY - clientY];
      if (right !== 0 || up !== 0) move(right, up);
    },
    { signal },
  );
  for (const type of ['pointerup', 'pointercancel']) {
    const finish = () => {
      dragging.abort();
      end();
    };
    element.addEventListener(type, finish, { signal });
  }
}

/** @type {Record<string, number>} */
const STEPS = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: 5, PageDown: -5 };

/** How many steps a key moves a slider; 0 if it is not a slider's key. @param {KeyboardEvent} event */
export function stepsOf(event) {
  const steps = STEPS[event.key] ?? 0;
  if (steps !== 0) event.preventDefault();
  return steps;
}
