package dev.tonewood.commuted.midi;

import java.util.BitSet;

/**
 * Finds the note-ons that never get a note-off. Ons and offs of a key pair up like brackets, and an
 * on that is left open ends with the next off that leaves no paired note down.
 */
public final class StuckNotes {
  private static final int KEYS = 128;
  private static final int CHANNELS = PortNames.PORTS * 16;

  /** Past this many presses of one key at once, the oldest is taken to be stuck. */
  private static final int DEEPEST = 32;

  /** By their place among the file's note-ons. */
  private final BitSet stuck;

  private StuckNotes(BitSet stuck) {
    this.stuck = stuck;
  }

  /** Follows one pass over the file. */
  public Follower follower() {
    return new Follower();
  }

  /** Is shown every message of a file in order, and says which offs must end their key. */
  public final class Follower {
    private final int[][] pairedDown = new int[CHANNELS][];
    private final BitSet stuckDown = new BitSet();
    private int notes;

    private Follower() {}

    /** Whether the message is a note-off that ends a stuck note as well as its own. */
    public boolean isLastOff(Events message) {
      if (stuck.isEmpty() || !(message.startsNote() || message.endsNote())) {
        return false;
      }
      int channel = message.channel();
      int key = message.data1();
      if (pairedDown[channel] == null) {
        pairedDown[channel] = new int[KEYS];
      }
      int[] down = pairedDown[channel];
      if (message.endsNote()) {
        down[key] = Math.max(0, down[key] - 1);
        boolean last = down[key] == 0 && stuckDown.get(channel * KEYS + key);
        stuckDown.set(channel * KEYS + key, !last && stuckDown.get(channel * KEYS + key));
        return last;
      }
      if (stuck.get(notes++)) {
        stuckDown.set(channel * KEYS + key);
      } else {
        down[key]++;
      }
      return false;
    }
  }

  /** Is shown every message of a file in order, once. */
  static final class Finder {
    /** For each channel and key, a count and then the note-ons that are still open. */
    private final int[][][] open = new int[CHANNELS][][];

    private final BitSet stuck = new BitSet();
    private int notes;

    void take(Events message) {
      if (message.endsNote()) {
        int[] stack = stack(message);
        stack[0] = Math.max(0, stack[0] - 1);
      } else if (message.startsNote()) {
        int[] stack = stack(message);
        if (stack[0] == DEEPEST) {
          stuck.set(stack[1]);
          System.arraycopy(stack, 2, stack, 1, --stack[0]);
        }
        stack[++stack[0]] = notes++;
      }
    }

    StuckNotes finish() {
      for (int[][] channel : open) {
        for (int key = 0; channel != null && key < KEYS; key++) {
          for (int i = 1; channel[key] != null && i <= channel[key][0]; i++) {
            stuck.set(channel[key][i]);
          }
        }
      }
      return new StuckNotes(stuck);
    }

    private int[] stack(Events message) {
      if (open[message.channel()] == null) {
        open[message.channel()] = new int[KEYS][];
      }
      int[][] keys = open[message.channel()];
      if (keys[message.data1()] == null) {
        keys[message.data1()] = new int[1 + DEEPEST];
      }
      return keys[message.data1()];
    }
  }
}
