/** The commands that make sound: {@code render}, {@code note} and {@code play}. */
@NullMarked
package dev.tonewood.cli.render;

import org.jspecify.annotations.NullMarked;
