/** The parts of an HTML report that is one file, opens offline and runs no script. */
@NullMarked
package dev.tonewood.cli.report;

import org.jspecify.annotations.NullMarked;
