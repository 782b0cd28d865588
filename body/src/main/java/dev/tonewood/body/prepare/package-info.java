/** From a recording as people make it to one clean impulse response. */
@NullMarked
package dev.tonewood.body.prepare;

import org.jspecify.annotations.NullMarked;
