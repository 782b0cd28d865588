/** Excitation tables: a pluck or a hammer's pulse, convolved with what is left of the body. */
@NullMarked
package dev.tonewood.tables;

import org.jspecify.annotations.NullMarked;
