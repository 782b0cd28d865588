// Templates. A value in one is always set as text, so no name can become markup.
export { html, nothing, render, svg } from '../../lib/lit-html.js';
