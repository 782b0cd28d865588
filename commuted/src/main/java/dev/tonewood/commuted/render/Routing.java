package dev.tonewood.commuted.render;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.engine.EngineSettings;
import dev.tonewood.commuted.engine.Message;
import dev.tonewood.commuted.engine.Receiver;
import dev.tonewood.commuted.midi.ChannelUse;
import dev.tonewood.commuted.midi.Smf;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which of the engine's ports each of a file's messages goes to.
 *
 * <p>A file's port is the engine's port of the same number. A track that needs another instrument
 * than its channel's is played on a copy of that port: one that the user has mapped, or one of
 * several that play on one channel and set different programs.
 */
final class Routing {
  private static final int FILE_PORTS = Message.PORTS / 2;

  /** One of the engine's ports. */
  static final class EnginePort {
    final int number;
    private final int filePort;

    /** The {@link ChannelUse#programs} of its tracks, or 0 if they share their channels' state. */
    private final long programs;

    private final @Nullable InstrumentDesign instrument;

    private EnginePort(
        int number, int filePort, long programs, @Nullable InstrumentDesign instrument) {
      this.number = number;
      this.filePort = filePort;
      this.programs = programs;
      this.instrument = instrument;
    }

    /**
     * Whether it takes a track's controller, bend or program. Tracks that were parted for their
     * programs hear only their own kind, and the controllers of tracks that have no notes there.
     */
    boolean hears(Destination from, boolean isProgram) {
      return programs == 0 || from.port.programs == programs || (!from.hasNotes && !isProgram);
    }
  }

  /** Where one track's notes on one channel go. */
  record Destination(EnginePort port, boolean hasNotes) {}

  private final List<List<EnginePort>> enginePorts = new ArrayList<>();
  private final Map<Integer, Destination> routes = new HashMap<>();
  private final List<EnginePort> copies = new ArrayList<>();
  private final BitSet played = new BitSet();

  Routing(Smf smf, Map<Integer, InstrumentDesign> byTrack) {
    for (int port = 0; port < FILE_PORTS; port++) {
      enginePorts.add(new ArrayList<>(List.of(new EnginePort(port, port, 0, null))));
    }
    BitSet contested = contestedChannels(smf.uses());
    long[] programsAbove = new long[FILE_PORTS * EngineSettings.CHANNELS];
    for (ChannelUse use : smf.uses()) {
      int port = use.channel / EngineSettings.CHANNELS;
      // A track that sets no program is a further staff of the instrument above it.
      if (contested.get(use.channel) && use.hasNotes() && use.programs() != 0) {
        programsAbove[use.channel] = use.programs();
      }
      long programs = programsAbove[use.channel];
      EnginePort target =
          use.hasNotes() ? portFor(port, programs, byTrack.get(use.track)) : portsFor(port).get(0);
      routes.put(ChannelUse.key(use.track, use.channel), new Destination(target, use.hasNotes()));
      if (use.hasNotes()) {
        played.set(target.number * EngineSettings.CHANNELS + use.channel % EngineSettings.CHANNELS);
      }
    }
  }

  /** How many of the engine's channels are given notes. */
  int channelCount() {
    return played.cardinality();
  }

  /** Tells a receiver of the ports that are copies. */
  void setUp(Receiver receiver) {
    for (EnginePort target : copies) {
      receiver.definePort(target.number, target.filePort, target.instrument);
    }
  }

  Destination route(int track, int channel) {
    Destination route = routes.get(ChannelUse.key(track, channel));
    return route != null
        ? route
        : new Destination(portsFor(channel / EngineSettings.CHANNELS).get(0), true);
  }

  /** A file's port, and then its copies. */
  List<EnginePort> portsFor(int filePort) {
    return enginePorts.get(filePort);
  }

  private static BitSet contestedChannels(List<ChannelUse> uses) {
    BitSet contested = new BitSet();
    long[] programs = new long[FILE_PORTS * EngineSettings.CHANNELS];
    for (ChannelUse use : uses) {
      if (use.hasNotes() && use.programs() != 0) {
        if (programs[use.channel] != 0 && programs[use.channel] != use.programs()) {
          contested.set(use.channel);
        }
        programs[use.channel] = use.programs();
      }
    }
    return contested;
  }

  // Once the copies run out, a track stays on the port itself.
  private EnginePort portFor(int filePort, long programs, @Nullable InstrumentDesign instrument) {
    List<EnginePort> ports = portsFor(filePort);
    for (EnginePort target : ports) {
      if (target.programs == programs && Objects.equals(target.instrument, instrument)) {
        return target;
      }
    }
    if (FILE_PORTS + copies.size() == Message.PORTS) {
      return ports.get(0);
    }
    EnginePort copy = new EnginePort(FILE_PORTS + copies.size(), filePort, programs, instrument);
    copies.add(copy);
    ports.add(copy);
    return copy;
  }
}
