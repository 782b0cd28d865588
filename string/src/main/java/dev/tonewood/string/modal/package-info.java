/**
 * The modal string: inharmonic partials, each a fourth-order section. {@link
 * dev.tonewood.string.modal.Partial} is design code, and the rest runs.
 */
@NullMarked
package dev.tonewood.string.modal;

import org.jspecify.annotations.NullMarked;
