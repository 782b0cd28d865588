/** The command that writes instruments and bodies for other programs. */
@NullMarked
package dev.tonewood.cli.export;

import org.jspecify.annotations.NullMarked;
