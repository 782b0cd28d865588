package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the instrument for a channel's next note. */
final class Orchestra {
  private static final int PIANO = 0;
  private static final int STEEL_GUITAR = 25;

  private final EngineSettings settings;

  Orchestra(EngineSettings settings) {
    this.settings = settings;
  }

  /** Whether one of the possible instruments can sound before any program has been chosen. */
  static boolean playsWithoutProgram(InstrumentDesign design, EngineSettings settings) {
    return settings.everyChannel() != null
        || settings.byChannel().containsValue(design)
        || design.equals(settings.patches().forProgram(PIANO, 0, 0));
  }

  /** Every instrument that a program may call for. */
  static List<InstrumentDesign> inAnyBank(EngineSettings settings, int program) {
    return settings.patches().inAnyBank(program == Program.FRET_NOISE ? STEEL_GUITAR : program);
  }

  static boolean isFretted(InstrumentDesign instrument) {
    return !instrument.strings().fretted().isEmpty();
  }

  /** Every instrument that any message could give a channel of a live engine. */
  static List<InstrumentDesign> possibleOn(Channel channel, EngineSettings settings) {
    if (channel.instrument != null) {
      return List.of(channel.instrument);
    }
    InstrumentDesign every = settings.everyChannel();
    List<InstrumentDesign> possible =
        new ArrayList<>(every != null ? List.of(every) : settings.patches().all());
    // Either zone can grow to take in any other channel.
    for (int master : new int[] {0, EngineSettings.CHANNELS - 1}) {
      InstrumentDesign inherited = settings.byChannel().get(master);
      if (inherited != null) {
        possible.add(inherited);
      }
    }
    return possible;
  }

  /** The instrument that was asked for, by the user or by the program; null if there is none. */
  @Nullable InstrumentDesign asked(Channel channel) {
    Program program = channel.program;
    InstrumentDesign mapped = channel.mappedInstrument();
    if (mapped != null || program.isDrums() || program.isEffect()) {
      return mapped;
    }
    InstrumentDesign chosen = settings.everyChannel();
    if (chosen == null) {
      chosen = settings.patches().forProgram(program.number, program.bankMsb, program.bankLsb);
    }
    if (program.number == Program.FRET_NOISE) {
      return chosen == null
          ? settings.patches().forProgram(STEEL_GUITAR, 0, 0)
          : isFretted(chosen) ? chosen : null;
    }
    return chosen;
  }

  /**
   * That, or the piano in its place. The tally is told of a note that is skipped or substituted.
   */
  @Nullable InstrumentDesign forNote(Channel channel, Tally tally) {
    InstrumentDesign asked = asked(channel);
    Program program = channel.program;
    if (asked != null) {
      return asked;
    }
    if (program.isDrums()) {
      tally.skippedDrum();
    } else if (program.isEffect() || program.number == Program.FRET_NOISE) {
      tally.skippedEffect();
    } else {
      tally.lackedProgram(program.number, settings.skipOthers());
      return settings.skipOthers() ? null : settings.patches().forProgram(PIANO, 0, 0);
    }
    return null;
  }
}
