/** Vibrating strings. They take samples and know nothing of bodies. */
@NullMarked
package dev.tonewood.string;

import org.jspecify.annotations.NullMarked;
