/** Series factoring: resonators in cascade, and the best table to put in front of them. */
@NullMarked
package dev.tonewood.body.series;

import org.jspecify.annotations.NullMarked;
