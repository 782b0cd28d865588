/** Tonewood as a Java Sound synthesizer. */
@NullMarked
package dev.tonewood.commuted.sound;

import org.jspecify.annotations.NullMarked;
