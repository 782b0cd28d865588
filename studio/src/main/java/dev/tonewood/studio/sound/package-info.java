/** The page's choices, and the instruments and engines that they make. */
@NullMarked
package dev.tonewood.studio.sound;

import org.jspecify.annotations.NullMarked;
