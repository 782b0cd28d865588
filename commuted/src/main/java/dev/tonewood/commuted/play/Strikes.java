package dev.tonewood.commuted.play;

/** Keys that wait to be struck, in order. A key that comes twice is struck once, the harder. */
public final class Strikes {
  private final byte[] keys = new byte[Voicing.KEYS];
  private final byte[] velocityOfKey = new byte[Voicing.KEYS];
  private int count;

  /** The velocity is from 1 to 127. */
  public void add(int key, int velocity) {
    if (velocityOfKey[key] == 0) {
      keys[count++] = (byte) key;
    }
    velocityOfKey[key] = (byte) Math.max(velocity, velocityOfKey[key]);
  }

  public int count() {
    return count;
  }

  public int key(int index) {
    return keys[index];
  }

  public int velocity(int index) {
    return velocityOfKey[keys[index]];
  }

  public void clear() {
    while (count > 0) {
      velocityOfKey[keys[--count]] = 0;
    }
  }
}
