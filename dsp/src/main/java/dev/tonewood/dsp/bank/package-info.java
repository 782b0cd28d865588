/**
 * Banks of modes and of delay loops that run on blocks. Once built they never allocate or lock, and
 * their output does not depend on how the signal is divided into blocks. None is thread-safe.
 */
@NullMarked
package dev.tonewood.dsp.bank;

import org.jspecify.annotations.NullMarked;
