package dev.tonewood.cli.options;

import dev.tonewood.commuted.Instruments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Presents a {@link TabledCommand} to picocli. */
public final class PicocliCommand implements Callable<Integer> {
  private static final Set<Option> FILE_OPTIONS =
      Set.of(Option.OUTPUT, Option.EXPORT_OUTPUT, Option.BODY, Option.SCALA, Option.KBM);

  private final TabledCommand command;
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

  private PicocliCommand(TabledCommand command) {
    this.command = command;
  }

  /** A specification whose user object runs the command once picocli has parsed a line. */
  public static CommandSpec of(TabledCommand command) {
    CommandSpec spec = new PicocliCommand(command).spec;
    TabledCommand.Help help = command.help();
    spec.usageMessage()
        .description(help.description())
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footerHeading("%nExamples:%n")
        .footer(help.examples().stream().map(line -> "  tonewood " + line).toArray(String[]::new));
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(help.operandLabel())
            .description(help.operands())
            .hideParamSyntax(true)
            .arity("0..*")
            .type(String[].class)
            .build());
    for (Option option : command.options()) {
      spec.addOption(describe(option));
    }
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    Arguments arguments = new Arguments();
    arguments.operands().addAll(spec.positionalParameters().get(0).stringValues());
    for (Option option : command.options()) {
      for (String value : spec.findOption(option.flag()).stringValues()) {
        arguments.add(option, option.takesValue() ? value : "");
      }
    }
    return command.run(arguments);
  }

  private static OptionSpec describe(Option option) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names()).description(option.description());
    if (!option.takesValue()) {
      return builder.type(boolean.class).arity("0").build();
    }
    // Shell completion offers file names for a Path.
    builder.type(FILE_OPTIONS.contains(option) ? Path.class : String.class);
    if (option == Option.INSTRUMENT) {
      builder.completionCandidates(Instruments.names());
    } else if (!option.choices().isEmpty()) {
      builder.completionCandidates(option.choices());
    }
    return builder.paramLabel(option.label()).arity("1").build();
  }
}
