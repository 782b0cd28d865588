/** What every command shares: its streams, messages, progress bar and JSON. */
@NullMarked
package dev.tonewood.cli.console;

import org.jspecify.annotations.NullMarked;
