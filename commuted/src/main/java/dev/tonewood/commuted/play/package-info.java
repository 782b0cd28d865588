/** Running code that turns a channel's keys and pedals into sound. Internal. */
@NullMarked
package dev.tonewood.commuted.play;

import org.jspecify.annotations.NullMarked;
