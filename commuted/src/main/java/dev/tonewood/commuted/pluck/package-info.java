/** Plucked instruments: which string plays a note, how it is plucked, and how it is stopped. */
@NullMarked
package dev.tonewood.commuted.pluck;

import org.jspecify.annotations.NullMarked;
