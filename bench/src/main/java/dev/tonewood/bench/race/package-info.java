/** Tonewood beside its peers: what {@code bench/run} runs. */
@NullMarked
package dev.tonewood.bench.race;

import org.jspecify.annotations.NullMarked;
