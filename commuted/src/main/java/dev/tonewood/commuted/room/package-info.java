/** Delay networks: the room in which the instruments stand, and a body's diffuse tail. Internal. */
@NullMarked
package dev.tonewood.commuted.room;

import org.jspecify.annotations.NullMarked;
