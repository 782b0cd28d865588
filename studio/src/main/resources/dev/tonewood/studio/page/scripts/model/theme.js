// Light or dark: the system's choice, until the person makes one.
import { changed } from './changes.js';

const STORED = 'tonewood.theme';
const { style } = document.documentElement;
style.colorScheme = localStorage.getItem(STORED) ?? '';

export function isDark() {
  return style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
}

export function toggleTheme() {
  style.colorScheme = isDark() ? 'light' : 'dark';
  localStorage.setItem(STORED, style.colorScheme);
  changed();
}
