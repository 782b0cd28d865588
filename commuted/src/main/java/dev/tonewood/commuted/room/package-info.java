/** The room in which the instruments stand. Internal. */
@NullMarked
package dev.tonewood.commuted.room;

import org.jspecify.annotations.NullMarked;
