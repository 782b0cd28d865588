/** What one open page holds, and the work behind each of its views. */
@NullMarked
package dev.tonewood.studio.tab;

import org.jspecify.annotations.NullMarked;
