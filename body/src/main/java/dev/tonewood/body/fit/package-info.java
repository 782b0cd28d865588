/**
 * The least-squares fit of decaying sinusoids to a response's tail, and the search for the best.
 */
@NullMarked
package dev.tonewood.body.fit;

import org.jspecify.annotations.NullMarked;
