/** HTTP and the socket: who may ask, and what they may ask for. */
@NullMarked
package dev.tonewood.studio.server;

import org.jspecify.annotations.NullMarked;
