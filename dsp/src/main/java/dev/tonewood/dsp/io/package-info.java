/** Reading users' files within limits, and writing files that appear whole or not at all. */
@NullMarked
package dev.tonewood.dsp.io;

import org.jspecify.annotations.NullMarked;
