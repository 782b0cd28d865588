/** The same notes through each body structure: how close each comes, and what each costs. */
@NullMarked
package dev.tonewood.commuted.compare;

import org.jspecify.annotations.NullMarked;
