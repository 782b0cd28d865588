/** The step of the build that designs the built-ins ahead of time. */
@NullMarked
package dev.tonewood.commuted.prebuild;

import org.jspecify.annotations.NullMarked;
