package dev.tonewood.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ArgumentsTest {
  private static final List<Option> OPTIONS =
      List.of(Option.OUTPUT, Option.GAIN, Option.MAP, Option.DRY);
  private static final String[] WORDS =
      "a.mid b.mid - -o --output=x -o=y --gain -6 --gain=-3 --map 1=harp --dry --dry=1 -- -x"
          .split(" ");

  @Property(seed = "3", tries = 400)
  void whatThePlainReaderAcceptsPicocliReadsTheSameWay(@ForAll long seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    String[] args = new String[2 + random.nextInt(4)];
    Arrays.setAll(args, i -> WORDS[random.nextInt(WORDS.length)]);
    Arguments plain = Arguments.readPlain(OPTIONS, args);
    if (plain == null) {
      assertThat(Arrays.stream(args).skip(1)).anyMatch(word -> word.startsWith("-"));
      return;
    }
    Recorder recorder = new Recorder(new ArrayList<>());
    CommandSpec spec = PicocliCommand.of(recorder);
    new CommandLine(spec)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(Arrays.copyOfRange(args, 1, args.length));
    ((Callable<?>) spec.userObject()).call();
    Arguments full = recorder.runs().get(0);
    assertThat(full.operands()).isEqualTo(plain.operands());
    for (Option option : OPTIONS) {
      assertThat(full.all(option)).as(String.join(" ", args)).isEqualTo(plain.all(option));
    }
  }

  private record Recorder(List<Arguments> runs) implements TabledCommand {
    @Override
    public Help help() {
      return new Help("", "IN", "", List.of());
    }

    @Override
    public List<Option> options() {
      return OPTIONS;
    }

    @Override
    public int run(Arguments arguments) {
      runs.add(arguments);
      return 0;
    }
  }
}
