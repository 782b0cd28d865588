/**
 * From strokes to a stereo mix: each instrument's strings and body on each channel, and the room.
 */
@NullMarked
package dev.tonewood.commuted.mix;

import org.jspecify.annotations.NullMarked;
