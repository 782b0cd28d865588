// The state is plain objects. Whoever changes one says so, and the page is drawn on the next frame.

let draw = () => {};
let waiting = false;

/** @param {() => void} listener */
export function onChange(listener) {
  draw = listener;
}

export function changed() {
  if (waiting) return;
  waiting = true;
  requestAnimationFrame(() => {
    waiting = false;
    draw();
  });
}
