/** The mode estimators of Julius O. Smith's Physical Audio Signal Processing, and two more. */
@NullMarked
package dev.tonewood.body.estimate;

import org.jspecify.annotations.NullMarked;
