package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads any command line with picocli, and answers {@code --help} and {@code --version}. */
final class Parser {
  private static final int HELP_COLUMNS = 100;
  private static final int OPTION_COLUMNS = 32;

  private Parser() {}

  static int run(Console console, String... args) throws Exception {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 ? run(console, "--help") : run(console, args[1], "--help");
    }
    boolean named = args.length > 0 && Commands.NAMES.contains(args[0]);
    if (args.length > 0 && !named && !args[0].startsWith("-")) {
      throw new UsageException("there is no command '" + args[0] + "'; " + advice(args[0]));
    }
    CommandLine root = commandLine(console, named ? List.of(args[0]) : Commands.NAMES);
    ParseResult parsed = parse(root, args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      console.print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
      return 0;
    }
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      console.println("tonewood " + version());
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      root.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::remark);
      throw new UsageException("name a command");
    }
    try {
      return (Integer) ((Callable<?>) last.commandSpec().userObject()).call();
    } catch (ParameterException e) {
      throw explain(e);
    }
  }

  /** The program with the named commands. */
  static CommandLine commandLine(Console console, List<String> names) {
    CommandSpec spec = CommandSpec.create().name("tonewood").mixinStandardHelpOptions(true);
    spec.usageMessage()
        .description("Plays MIDI on modelled string instruments, by commuted synthesis.")
        .synopsisSubcommandLabel("COMMAND")
        .footerHeading("%nExamples:%n")
        .footer(
            "  tonewood render song.mid",
            "  tonewood render song.mid -o guitar.wav --instrument nylon-guitar",
            "  tonewood note E2 B2 E3 --instrument steel-guitar -o chord.wav --chord",
            "  tonewood factor tap.wav -o my-guitar",
            "  tonewood render --help");
    CommandLine root = new CommandLine(spec);
    for (String name : names) {
      root.addSubcommand(name, Commands.create(name, console));
    }
    for (CommandLine command : root.getSubcommands().values()) {
      if (command.getCommandSpec().findOption("--help") == null) {
        command.getCommandSpec().mixinStandardHelpOptions(true);
      }
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setSeparator("=")
        .setUsageHelpWidth(HELP_COLUMNS)
        .setUsageHelpLongOptionsMaxWidth(OPTION_COLUMNS);
  }

  // A file's name in the command's place says what was meant.
  private static String advice(String word) {
    String command =
        switch (word.substring(word.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "mid", "midi", "kar", "rmi", "smf" -> "render";
          case "wav", "aif", "aiff", "flac", "m4a", "mp3", "ogg", "opus" -> "factor";
          default -> "";
        };
    if (command.isEmpty() || !word.contains(".")) {
      return "choose from " + String.join(", ", Commands.NAMES);
    }
    String quoted = word.contains(" ") ? '"' + word + '"' : word;
    return "did you mean 'tonewood " + command + " " + quoted + "'?";
  }

  private static ParseResult parse(CommandLine root, String... args) {
    try {
      return root.parseArgs(args);
    } catch (ParameterException e) {
      throw explain(e);
    }
  }

  private static UsageException explain(ParameterException mistake) {
    String hint = "see '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    return new UsageException(mistake.getMessage() + "; " + hint);
  }

  private static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Parser.class.getResourceAsStream("build.properties")) {
      build.load(Objects.requireNonNull(in));
    }
    return String.valueOf(build.getProperty("version"));
  }
}
