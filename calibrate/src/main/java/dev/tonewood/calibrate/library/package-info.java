/**
 * What a sample library's names, folders and SFZ file say of its samples. No audio is read here.
 */
@NullMarked
package dev.tonewood.calibrate.library;

import org.jspecify.annotations.NullMarked;
