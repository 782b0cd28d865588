package dev.tonewood.cli.options;

import java.io.IOException;
import java.util.List;

/** A command whose options come from the {@link Option} table. */
public interface TabledCommand {

  /** The words of a command's help. Each example is a command line without the program's name. */
  record Help(String description, String operandLabel, String operands, List<String> examples) {}

  /** What {@code --help} says. */
  Help help();

  /** The options that it takes, in the order of the help. */
  List<Option> options();

  /** Does the work, and returns the exit code. */
  int run(Arguments arguments) throws IOException;
}
