/** The commands that list, print and calibrate instruments. */
@NullMarked
package dev.tonewood.cli.instrument;

import org.jspecify.annotations.NullMarked;
