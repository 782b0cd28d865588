package dev.tonewood.commuted.engine;

import org.jspecify.annotations.Nullable;

/**
 * The two zones of MIDI Polyphonic Expression. Channel 1 is the master of the lower, whose members
 * count up from it, and channel 16 of the upper, whose members count down. Members share their
 * master's instrument, program and controllers, and add its bend and brightness to their own.
 */
final class Zones {
  private static final int LAST = EngineSettings.CHANNELS - 1;
  private static final int MEMBER_BEND_SEMITONES = 48;
  private static final int USUAL_BEND_SEMITONES = 2;

  private final Channel[] channels;
  private int lowerMembers;
  private int upperMembers;

  Zones(Channel[] channels) {
    this.channels = channels;
  }

  /** Whether a master channel's controller is passed to its members. */
  static boolean isShared(int controller) {
    return switch (controller) {
      case Controllers.DATA_MSB,
          Controllers.DATA_LSB,
          Controllers.BRIGHTNESS,
          Controllers.SLIDE_FROM ->
          false;
      default ->
          controller < Controllers.DATA_UP
              || (controller > Controllers.RPN_MSB && controller < Controllers.MONO);
    };
  }

  void reset() {
    lowerMembers = 0;
    upperMembers = 0;
  }

  /** Follows data entry on a channel, for the parameters that concern a whole zone. */
  void entered(int index, int controller, int value, long frame) {
    Channel channel = channels[index];
    if (channel.pitch.isEntering(Pitch.MPE_ZONE)
        && controller == Controllers.DATA_MSB
        && (index == 0 || index == LAST)) {
      configure(index, Math.min(LAST, value), frame);
    } else if (channel.pitch.isEntering(Pitch.BEND_RANGE) && channel.zoneMaster != null) {
      for (Channel other : channels) {
        if (channel.zoneMaster.equals(other.zoneMaster)) {
          other.pitch.takeBendRange(channel.pitch);
        }
      }
    }
  }

  // The newer zone takes its channels from the other.
  private void configure(int masterIndex, int members, long frame) {
    int room = members == 0 ? LAST : Math.max(0, LAST - 1 - members);
    lowerMembers = masterIndex == 0 ? members : Math.min(lowerMembers, room);
    upperMembers = masterIndex == LAST ? members : Math.min(upperMembers, room);
    for (int index = 0; index <= LAST; index++) {
      Channel channel = channels[index];
      Channel master = masterOf(index);
      if (master == null) {
        leave(channel);
      } else if (master.equals(channels[masterIndex])) {
        join(channel, master, frame);
      }
    }
    if (members > 0) {
      channels[masterIndex].pitch.setBendRange(USUAL_BEND_SEMITONES);
    }
  }

  private @Nullable Channel masterOf(int index) {
    if (index > 0 && index <= lowerMembers) {
      return channels[0];
    }
    return index < LAST && index >= LAST - upperMembers ? channels[LAST] : null;
  }

  private static void leave(Channel channel) {
    if (channel.zoneMaster != null) {
      channel.reset();
    }
  }

  private static void join(Channel channel, Channel master, long frame) {
    channel.pitch.setBendRange(MEMBER_BEND_SEMITONES);
    if (master.equals(channel.zoneMaster)) {
      return;
    }
    channel.zoneMaster = master;
    channel.releaseKeys(frame);
    for (int controller = 0; controller < Controllers.ALL_SOUND_OFF; controller++) {
      if (isShared(controller)) {
        channel.control(controller, master.controller(controller), frame);
      }
    }
    channel.program.follow(master.program);
  }
}
