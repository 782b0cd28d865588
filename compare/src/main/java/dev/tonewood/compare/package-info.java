/** The same notes through each body structure: how close each comes, and what each costs. */
@NullMarked
package dev.tonewood.compare;

import org.jspecify.annotations.NullMarked;
