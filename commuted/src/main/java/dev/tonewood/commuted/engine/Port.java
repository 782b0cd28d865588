package dev.tonewood.commuted.engine;

/** Sixteen channels, and what system exclusive messages set for all of them. */
final class Port {
  final Master master = new Master();
  final Channel[] channels = new Channel[EngineSettings.CHANNELS];

  Port(EngineSettings settings) {
    for (int number = 0; number < channels.length; number++) {
      channels[number] = new Channel(number, master, settings);
    }
  }

  void reset() {
    master.reset();
    for (Channel channel : channels) {
      channel.reset();
    }
  }

  void releaseKeysAndPedals() {
    for (Channel channel : channels) {
      channel.keyboard.releaseKeys();
      channel.keyboard.releasePedals();
    }
  }
}
