/** The {@code tonewood} command. */
@NullMarked
package dev.tonewood.cli;

import org.jspecify.annotations.NullMarked;
