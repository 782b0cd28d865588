package dev.tonewood.commuted.engine;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages from any threads to the one that renders, without a lock: Vyukov's bounded
 * queue, in which a slot's ticket says whose turn it is.
 */
final class Inbox {
  private final int capacity;
  private final AtomicLongArray tickets;
  private final long[] frames;
  private final long[] messages;
  private final byte[] @Nullable [] sysEx;
  private final AtomicLong written = new AtomicLong();
  private long read;

  Inbox(int capacity) {
    this.capacity = capacity;
    tickets = new AtomicLongArray(capacity);
    frames = new long[capacity];
    messages = new long[capacity];
    sysEx = new byte[capacity][];
    for (int slot = 0; slot < capacity; slot++) {
      tickets.set(slot, slot);
    }
  }

  /** Returns false if there is no room. */
  boolean offer(long frame, long message, byte @Nullable [] bytes) {
    while (true) {
      long turn = written.get();
      int slot = (int) (turn % capacity);
      long ticket = tickets.get(slot);
      if (ticket < turn) {
        return false;
      }
      if (ticket == turn && written.compareAndSet(turn, turn + 1)) {
        frames[slot] = frame;
        messages[slot] = message;
        sysEx[slot] = bytes;
        tickets.set(slot, turn + 1);
        return true;
      }
    }
  }

  boolean isEmpty() {
    return tickets.get((int) (read % capacity)) != read + 1;
  }

  /** Moves as much as fits without making the schedule grow. */
  void drainTo(Schedule schedule) {
    while (!isEmpty() && !schedule.isFull()) {
      int slot = (int) (read % capacity);
      schedule.add(frames[slot], messages[slot], sysEx[slot]);
      sysEx[slot] = null;
      tickets.set(slot, read + capacity);
      read++;
    }
  }
}
