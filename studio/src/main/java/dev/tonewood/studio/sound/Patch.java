package dev.tonewood.studio.sound;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Every choice that shapes the sound. The page owns it, with its history, and sends it whole.
 *
 * @param knobs the figure of each {@link ShapeKnob} that has been turned, by its id
 * @param tap with {@code secondTap}, the page's number for a recording; 0 for none
 * @param throughTap whether the tapped body replaces the instrument's own
 * @param asWritten whether a dropped piece keeps the instruments that it asks for
 */
public record Patch(
    Origin origin,
    Map<String, Double> knobs,
    int tap,
    int secondTap,
    List<ModeChange> modes,
    boolean throughTap,
    boolean asWritten) {

  /** A change to one of a tap's modes, which are counted from the lowest. */
  public record ModeChange(int index, double frequencyHz, boolean muted) {}

  /** Refuses a request with a part missing. */
  public Patch {
    Objects.requireNonNull(origin);
    knobs = Map.copyOf(knobs);
    modes = List.copyOf(modes);
  }
}
