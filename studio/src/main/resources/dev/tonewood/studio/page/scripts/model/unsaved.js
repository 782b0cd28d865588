// Work that lives only in this page. The browser asks before a reload or a close would lose it.

/** @typedef {'body' | 'fit'} Work */

/** @type {Set<Work>} */
const unsaved = new Set();

/** @param {Work} work */
export function markUnsaved(work) {
  unsaved.add(work);
}

/** @param {Work} work */
export function markSaved(work) {
  unsaved.delete(work);
}

addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());
