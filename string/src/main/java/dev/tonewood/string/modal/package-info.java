/**
 * The modal string: inharmonic partials of up to three modes each, in stereo. {@link
 * dev.tonewood.string.modal.StringMode} and {@link dev.tonewood.string.modal.Onset} are design
 * code, and the rest runs.
 */
@NullMarked
package dev.tonewood.string.modal;

import org.jspecify.annotations.NullMarked;
