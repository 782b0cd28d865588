/** Records the engine into samplers' formats, and writes a body as a Faust program. */
@NullMarked
package dev.tonewood.export;

import org.jspecify.annotations.NullMarked;
