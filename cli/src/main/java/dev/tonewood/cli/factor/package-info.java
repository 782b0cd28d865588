/** The {@code factor} and {@code compare} commands, and their reports. */
@NullMarked
package dev.tonewood.cli.factor;

import org.jspecify.annotations.NullMarked;
