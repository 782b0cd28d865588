/** What follows an electric instrument's pickup. */
@NullMarked
package dev.tonewood.commuted.electric;

import org.jspecify.annotations.NullMarked;
