/** Modes and filter sections: the vocabulary of the whole project. */
@NullMarked
package dev.tonewood.dsp;

import org.jspecify.annotations.NullMarked;
