/** Instrument files: TOML to and from designs. Internal: users go through {@code Instruments}. */
@NullMarked
package dev.tonewood.commuted.file;

import org.jspecify.annotations.NullMarked;
