package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import org.jspecify.annotations.Nullable;

/** Sixteen channels, their MPE zones, and what system exclusive messages set for all of them. */
final class Port {
  final Master master = new Master();
  final Channel[] channels = new Channel[EngineSettings.CHANNELS];
  final Zones zones = new Zones(channels);

  /**
   * Makes a port.
   *
   * @param filePort the port that it is known by, since a file's port may be played as several
   * @param instrument plays all of its channels, in place of anything else
   */
  Port(int number, int filePort, @Nullable InstrumentDesign instrument, EngineSettings settings) {
    for (int i = 0; i < channels.length; i++) {
      InstrumentDesign own = instrument != null ? instrument : settings.byChannel().get(i);
      channels[i] =
          new Channel(
              number * channels.length + i, filePort * channels.length + i, own, master, settings);
    }
  }

  void reset(Master.Standard standard) {
    master.reset(standard);
    zones.reset();
    for (Channel channel : channels) {
      channel.reset();
    }
  }
}
