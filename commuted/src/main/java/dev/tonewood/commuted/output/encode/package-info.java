/** Interleaved samples into WAV, FLAC and lossy files. Internal to Tonewood. */
@NullMarked
package dev.tonewood.commuted.output.encode;

import org.jspecify.annotations.NullMarked;
