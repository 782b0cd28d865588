/** What the page is told, as records that become JSON. {@code types/sheets.d.ts} mirrors them. */
@NullMarked
package dev.tonewood.studio.sheet;

import org.jspecify.annotations.NullMarked;
