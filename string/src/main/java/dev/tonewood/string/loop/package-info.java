/**
 * The digital waveguide string: a delay line closed by three short FIR filters, for loss, stiffness
 * and fractional delay. {@link dev.tonewood.string.loop.LoopFilter} is the design and {@link
 * dev.tonewood.string.loop.Loop} runs it.
 */
@NullMarked
package dev.tonewood.string.loop;

import org.jspecify.annotations.NullMarked;
