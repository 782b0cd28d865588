/** Sound on its way to the page, paced by the page's own audio clock. */
@NullMarked
package dev.tonewood.studio.stream;

import org.jspecify.annotations.NullMarked;
