package dev.tonewood.cli.studio;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.studio.Studio;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves the studio until it is interrupted. */
@Command(
    name = "studio",
    description = "Play, shape, tap and compare in the browser.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  tonewood studio", "  tonewood studio --port 8440 --no-open"})
public final class StudioCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  private final Console console;

  @Option(names = "--port", paramLabel = "N", description = "Listen on this port (any free one).")
  private int port;

  @Option(names = "--no-open", description = "Print the address, but open no browser.")
  private boolean noOpen;

  /** A command that prints on the console. */
  public StudioCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port);
    }
    try (Studio studio = Studio.start(port, Console::describe)) {
      Runtime.getRuntime().addShutdownHook(new Thread(studio::close));
      console.println(studio.address().toString());
      console.remark("The studio is at the address above. Ctrl-C stops it.");
      if (!noOpen && !DefaultBrowser.open(studio.address())) {
        console.warn("no browser could be opened; open the address yourself");
      }
      studio.join();
    }
    return 0;
  }
}
