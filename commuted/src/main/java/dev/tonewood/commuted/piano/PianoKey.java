package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.io.Packer;
import dev.tonewood.dsp.io.Unpacker;
import dev.tonewood.string.modal.Attack;
import dev.tonewood.string.modal.Convolver;
import dev.tonewood.string.modal.Onset;
import dev.tonewood.string.modal.PartialBank;
import dev.tonewood.string.modal.StringInput;
import dev.tonewood.string.modal.StringMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that is fixed about one key. An attack is worked out when its layer is first played. */
final class PianoKey {
  static final int MOST_PARTIALS = 256;

  final int number;
  final PartialBank bank;

  /** How fast a full damper takes the string down; 0 for a key without one. */
  final double damperNepersASecond;

  private final Voicing voicing;
  private final @Nullable Attack[] attacks = new Attack[Voicing.LAYERS];
  private int attacksToMake = Voicing.LAYERS;
  private @Nullable Onset onset;

  PianoKey(Voicing voicing, int number, Convolver convolver) {
    this.voicing = voicing;
    this.number = number;
    PianoPartials partials = new PianoPartials(voicing, number);
    List<StringMode> modes = new ArrayList<>(partials.modes());
    int linearCount = modes.size();
    modes.addAll(partials.phantoms());
    bank = new PartialBank(modes, voicing.sampleRateHz(), MOST_PARTIALS);
    double knockGain = voicing.knockGain(number);
    StringInput input =
        new StringInput(
            voicing.residual(number),
            voicing.sideResidual(number),
            voicing.pulse(number, 0).length,
            knockGain,
            knockGain * voicing.side(number));
    onset = new Onset(bank, modes, linearCount, input, convolver);
    damperNepersASecond = voicing.damperNepersASecond(number);
  }

  /** The key that {@link #pack} gave. */
  PianoKey(Voicing voicing, int number, Unpacker in) {
    this.voicing = voicing;
    this.number = number;
    bank = new PartialBank(in);
    for (int layer = 0; layer < attacks.length; layer++) {
      attacks[layer] = new Attack(in);
    }
    damperNepersASecond = voicing.damperNepersASecond(number);
  }

  Packer pack() {
    Packer out = new Packer();
    bank.pack(out);
    for (int layer = 0; layer < attacks.length; layer++) {
      attack(layer).pack(out);
    }
    return out;
  }

  Attack attack(int layer) {
    Attack attack = attacks[layer];
    return attack != null ? attack : makeAttack(layer);
  }

  private Attack makeAttack(int layer) {
    Attack attack =
        Objects.requireNonNull(onset).attack(voicing.pulse(number, layer), phantomGain(layer));
    attacks[layer] = attack;
    onset = --attacksToMake > 0 ? onset : null;
    return attack;
  }

  /** Phantoms grow as the square of a stroke's amplitude, so their input grows with it too. */
  private double phantomGain(int layer) {
    return voicing.dynamics().velocityGain(Voicing.layerVelocity(layer))
        / voicing.dynamics().velocityGain(Voicing.layerVelocity(Voicing.LAYERS - 1));
  }
}
