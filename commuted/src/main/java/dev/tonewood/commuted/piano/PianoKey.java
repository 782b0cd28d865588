package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.modal.Attack;
import dev.tonewood.string.modal.Onset;
import dev.tonewood.string.modal.PartialBank;
import org.jspecify.annotations.Nullable;

/** All that is fixed about one key. An attack is worked out when its layer is first played. */
final class PianoKey {
  final int number;
  final PartialBank bank;
  final float side;
  final float knockGain;

  /** How far a full damper takes the string down in one block; 0 for a key without one. */
  final double damperNepers;

  private final Voicing voicing;
  private final Onset onset;
  private final @Nullable Attack[] attacks = new Attack[Voicing.LAYERS];

  PianoKey(Voicing voicing, int number) {
    this.voicing = voicing;
    this.number = number;
    bank = new PianoPartials(voicing, number).bank();
    side = voicing.side(number);
    knockGain = voicing.knockGain(number);
    onset = new Onset(bank, voicing.residual(number), voicing.pulse(number, 0).length, knockGain);
    Strings strings = voicing.design().strings();
    int toneKey = voicing.toneKey(number);
    double dampedFrames = strings.dampedT60Seconds().geometricAt(toneKey) * voicing.sampleRateHz();
    damperNepers =
        toneKey > strings.highestDampedKey()
            ? 0
            : Math.log(1000) * Performer.BLOCK_FRAMES / dampedFrames;
  }

  int tableFrames() {
    return onset.tableFrames();
  }

  float[] table(int layer) {
    return voicing.table(number, layer);
  }

  Attack attack(int layer) {
    Attack attack = attacks[layer];
    if (attack == null) {
      attack = onset.attack(voicing.pulse(number, layer), phantomGain(layer));
      attacks[layer] = attack;
    }
    return attack;
  }

  /** Phantoms grow as the square of a stroke's amplitude, so their input grows with it too. */
  double phantomGain(int layer) {
    return voicing.velocityGain(Voicing.layerVelocity(layer))
        / voicing.velocityGain(Voicing.layerVelocity(Voicing.LAYERS - 1));
  }
}
