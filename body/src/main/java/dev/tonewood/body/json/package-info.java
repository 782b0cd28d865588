/** JSON values, read with messages that name the file and the field. */
@NullMarked
package dev.tonewood.body.json;

import org.jspecify.annotations.NullMarked;
