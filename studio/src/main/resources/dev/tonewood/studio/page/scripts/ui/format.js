// Figures and names as a person reads them.

const NOTE_NAMES = ['C', 'C♯', 'D', 'E♭', 'E', 'F', 'F♯', 'G', 'A♭', 'A', 'B♭', 'B'];

/** @param {number} key */
export function noteName(key) {
  return `${NOTE_NAMES[((key % 12) + 12) % 12]}${Math.floor(key / 12) - 1}`;
}

/** The nearest note and the cents from it, such as F2 −4¢. @param {number} hz */
export function pitchName(hz) {
  const key = 69 + 12 * Math.log2(hz / 440);
  return `${noteName(Math.round(key))} ${signed(100 * (key - Math.round(key)), 0)}¢`;
}

/** With a true minus sign. @param {number} value @param {number} decimals */
export function fixed(value, decimals) {
  const rounded = Number(value.toFixed(decimals));
  return `${rounded < 0 ? '−' : ''}${Math.abs(rounded).toFixed(decimals)}`;
}

/** @param {number} value @param {number} decimals */
export function signed(value, decimals) {
  return `${Number(value.toFixed(decimals)) >= 0 ? '+' : ''}${fixed(value, decimals)}`;
}

/** To three figures, or whole if it has more. @param {number} value */
export function figures(value) {
  return fixed(value, value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}

/** @param {number} seconds */
export function clock(seconds) {
  return `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, '0')}`;
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** "Nylon guitar" for nylon-guitar. @param {string} name */
export function title(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

/** @param {string} fileName */
export function stem(fileName) {
  return fileName.replace(/(.)\.[^.]*$/, '$1');
}

/** A fraction for a style. @param {number} fraction */
export function percent(fraction) {
  return `${(100 * fraction).toFixed(2)}%`;
}
