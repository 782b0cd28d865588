/** Plays instruments whose strings are modal: one string, or one unison, to a key. */
@NullMarked
package dev.tonewood.commuted.piano;

import org.jspecify.annotations.NullMarked;
