package dev.tonewood.commuted.midi;

/** What one track does on one channel. */
public final class ChannelUse {
  private static final int NONE = -1;

  /** From 0. */
  public final int track;

  /** As {@link Events#channel} counts. */
  public final int channel;

  private boolean hasNotes;
  private int bankMsb;
  private int bankLsb;
  private int lastSound = NONE;
  private long programs;

  ChannelUse(int track, int channel) {
    this.track = track;
    this.channel = channel;
  }

  /** One number for a track and a channel, to look a use up by. */
  public static int key(int track, int channel) {
    return track * PortNames.PORTS * 16 + channel;
  }

  public boolean hasNotes() {
    return hasNotes;
  }

  /** A hash of the banks and programs that it sets, in order. It is 0 if it sets none. */
  public long programs() {
    return programs;
  }

  void take(Events message) {
    int kind = message.status() & 0xF0;
    hasNotes |= message.startsNote();
    if (kind == 0xB0) {
      bankMsb = message.data1() == 0 ? message.data2() : bankMsb;
      bankLsb = message.data1() == 32 ? message.data2() : bankLsb;
    } else if (kind == 0xC0) {
      int sound = (bankMsb << 14) | (bankLsb << 7) | message.data1();
      programs = sound == lastSound ? programs : (programs + sound + 1) * 0x9E3779B97F4A7C15L;
      lastSound = sound;
    }
  }
}
