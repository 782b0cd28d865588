package dev.tonewood.commuted.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Messages by frame, and by arrival within a frame: a binary heap in primitive arrays. */
final class Schedule {
  private long[] frames;
  private long[] arrivals;
  private long[] messages;
  private byte[] @Nullable [] sysEx;
  private int size;
  private long arrived;

  Schedule(int capacity) {
    frames = new long[capacity];
    arrivals = new long[capacity];
    messages = new long[capacity];
    sysEx = new byte[capacity][];
  }

  boolean isFull() {
    return size == frames.length;
  }

  /** Allocates only if it is full. */
  void add(long frame, long message, byte @Nullable [] bytes) {
    if (isFull()) {
      frames = Arrays.copyOf(frames, 2 * size);
      arrivals = Arrays.copyOf(arrivals, 2 * size);
      messages = Arrays.copyOf(messages, 2 * size);
      sysEx = Arrays.copyOf(sysEx, 2 * size);
    }
    int at = size++;
    while (at > 0 && frames[(at - 1) / 2] > frame) {
      move((at - 1) / 2, at);
      at = (at - 1) / 2;
    }
    frames[at] = frame;
    arrivals[at] = arrived++;
    messages[at] = message;
    sysEx[at] = bytes;
  }

  /** The frame of the first message, or {@link Long#MAX_VALUE}. */
  long firstFrame() {
    return size > 0 ? frames[0] : Long.MAX_VALUE;
  }

  long firstMessage() {
    return messages[0];
  }

  byte @Nullable [] firstSysEx() {
    return sysEx[0];
  }

  void removeFirst() {
    int last = --size;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(child + 1, child)) {
        child++;
      }
      if (precedes(last, child)) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(last, at);
    sysEx[last] = null;
  }

  private boolean precedes(int one, int other) {
    return frames[one] != frames[other]
        ? frames[one] < frames[other]
        : arrivals[one] < arrivals[other];
  }

  private void move(int from, int to) {
    frames[to] = frames[from];
    arrivals[to] = arrivals[from];
    messages[to] = messages[from];
    sysEx[to] = sysEx[from];
  }
}
