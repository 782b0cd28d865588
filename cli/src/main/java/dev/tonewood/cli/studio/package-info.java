/** The {@code studio} command. */
@NullMarked
package dev.tonewood.cli.studio;

import org.jspecify.annotations.NullMarked;
