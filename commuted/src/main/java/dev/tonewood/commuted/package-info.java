/** The engine and its instruments: what a program that embeds Tonewood calls. */
@NullMarked
package dev.tonewood.commuted;

import org.jspecify.annotations.NullMarked;
