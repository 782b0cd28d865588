package dev.tonewood.string.modal;

import dev.tonewood.dsp.io.Packer;
import dev.tonewood.dsp.io.Unpacker;

/**
 * A bank's answer to one table, worked out once. A string is linear, so every stroke only scales
 * and adds it, until a {@link ModalString} takes over.
 *
 * @param sound each frame's mid and side while the table plays, and for a little over a long hop
 *     after. Sixteen bits halve a piano's memory, and err by -96 dB of the attack's own peak.
 * @param soundStep what 1 in it stands for
 * @param stateFrame the frame, a short hop after the table's end, that the state belongs to
 * @param state for each seat, the mode's complex mid and side
 * @param amplitudes for each partial, the root of its modes' summed squares
 */
public record Attack(
    short[] sound, float soundStep, int stateFrame, float[] state, float[] amplitudes) {
  /** The attack that {@link #pack} was given. */
  public Attack(Unpacker in) {
    this(in.shorts(), in.floats()[0], in.ints()[0], in.floats(), in.floats());
  }

  public void pack(Packer out) {
    out.add(sound);
    out.add(soundStep);
    out.add(stateFrame);
    out.add(state);
    out.add(amplitudes);
  }
}
