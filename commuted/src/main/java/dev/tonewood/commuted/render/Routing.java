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
  static final class Lane {
    final int number;
    private final int filePort;

    /** The {@link ChannelUse#programs} of its tracks, or 0 if they share their channels' state. */
    private final long programs;

    private final @Nullable InstrumentDesign instrument;

    private Lane(int number, int filePort, long programs, @Nullable InstrumentDesign instrument) {
      this.number = number;
      this.filePort = filePort;
      this.programs = programs;
      this.instrument = instrument;
    }

    /**
     * Whether it takes a track's controller, bend or program. Tracks that were parted for their
     * programs hear only their own kind, and the controllers of tracks that have no notes there.
     */
    boolean hears(Route from, boolean isProgram) {
      return programs == 0 || from.lane.programs == programs || (!from.hasNotes && !isProgram);
    }
  }

  /** Where one track's notes on one channel go. */
  record Route(Lane lane, boolean hasNotes) {}

  private final List<List<Lane>> lanesOfPort = new ArrayList<>();
  private final Map<Integer, Route> routes = new HashMap<>();
  private final List<Lane> copies = new ArrayList<>();

  Routing(Smf smf, Map<Integer, InstrumentDesign> byTrack) {
    for (int port = 0; port < FILE_PORTS; port++) {
      lanesOfPort.add(new ArrayList<>(List.of(new Lane(port, port, 0, null))));
    }
    BitSet contested = contestedChannels(smf.uses());
    for (ChannelUse use : smf.uses()) {
      int port = use.channel / EngineSettings.CHANNELS;
      long programs = contested.get(use.channel) ? use.programs() : 0;
      Lane lane =
          use.hasNotes() ? lane(port, programs, byTrack.get(use.track)) : lanes(port).get(0);
      routes.put(ChannelUse.key(use.track, use.channel), new Route(lane, use.hasNotes()));
    }
  }

  /** Tells a receiver of the ports that are copies. */
  void setUp(Receiver receiver) {
    for (Lane lane : copies) {
      receiver.definePort(lane.number, lane.filePort, lane.instrument);
    }
  }

  Route route(int track, int channel) {
    Route route = routes.get(ChannelUse.key(track, channel));
    return route != null ? route : new Route(lanes(channel / EngineSettings.CHANNELS).get(0), true);
  }

  /** A file's port, and then its copies. */
  List<Lane> lanes(int filePort) {
    return lanesOfPort.get(filePort);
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
  private Lane lane(int filePort, long programs, @Nullable InstrumentDesign instrument) {
    List<Lane> lanes = lanes(filePort);
    for (Lane lane : lanes) {
      if (lane.programs == programs && Objects.equals(lane.instrument, instrument)) {
        return lane;
      }
    }
    if (FILE_PORTS + copies.size() == Message.PORTS) {
      return lanes.get(0);
    }
    Lane copy = new Lane(FILE_PORTS + copies.size(), filePort, programs, instrument);
    copies.add(copy);
    lanes.add(copy);
    return copy;
  }
}
