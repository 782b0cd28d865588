/** The strings that nobody plays, but that are free to answer the bridge. */
@NullMarked
package dev.tonewood.commuted.sympathy;

import org.jspecify.annotations.NullMarked;
