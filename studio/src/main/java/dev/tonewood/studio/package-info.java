/** The studio: a page in the browser, played by the engine in this process. */
@NullMarked
package dev.tonewood.studio;

import org.jspecify.annotations.NullMarked;
