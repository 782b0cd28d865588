/** From a folder of recordings to single notes, each with its onset, key and velocity. */
@NullMarked
package dev.tonewood.calibrate.notes;

import org.jspecify.annotations.NullMarked;
