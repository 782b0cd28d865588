// Which view is shown. It is the address's fragment, so Back and reloading work.

export const VIEWS = /** @type {const} */ (['play', 'shape', 'body', 'compare', 'calibrate']);

/** @typedef {typeof VIEWS[number]} View */

/** @returns {View} */
export function currentView() {
  return VIEWS.find((view) => `#${view}` === location.hash) ?? 'play';
}

/** @param {View} view */
export function show(view) {
  location.hash = view;
}
