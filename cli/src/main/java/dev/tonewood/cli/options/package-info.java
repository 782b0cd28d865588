/**
 * The options of the commands that play, as a table. Picocli builds help, completion and error
 * messages from it, but is slow to load, so a well-formed command line is read without it.
 */
@NullMarked
package dev.tonewood.cli.options;

import org.jspecify.annotations.NullMarked;
