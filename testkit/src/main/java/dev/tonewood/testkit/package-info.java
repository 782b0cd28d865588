/** Measurements that tests share. They use none of the code that they measure. */
@NullMarked
package dev.tonewood.testkit;

import org.jspecify.annotations.NullMarked;
