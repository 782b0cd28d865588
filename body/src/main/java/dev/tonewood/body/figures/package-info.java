/** Bodies made from figures, not recordings. Internal: users meet these in instrument files. */
@NullMarked
package dev.tonewood.body.figures;

import org.jspecify.annotations.NullMarked;
