/** The choice between a kernel's plain and Vector API twins. Internal to Tonewood. */
@NullMarked
package dev.tonewood.dsp.kernel;

import org.jspecify.annotations.NullMarked;
