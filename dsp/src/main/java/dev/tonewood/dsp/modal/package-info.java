/**
 * The routes from a system to a bank of modes: partial fractions, impulse invariance, least
 * squares, diagonalisation and delay loops. This is design code, which may allocate.
 */
@NullMarked
package dev.tonewood.dsp.modal;

import org.jspecify.annotations.NullMarked;
