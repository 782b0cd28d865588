/** Instrument bodies: their responses, and their factoring into a table and resonators. */
@NullMarked
package dev.tonewood.body;

import org.jspecify.annotations.NullMarked;
