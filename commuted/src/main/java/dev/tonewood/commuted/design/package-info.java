/** Instruments as data, in physical units. Internal: users meet these as instrument files. */
@NullMarked
package dev.tonewood.commuted.design;

import org.jspecify.annotations.NullMarked;
