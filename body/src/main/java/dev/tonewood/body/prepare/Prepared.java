package dev.tonewood.body.prepare;

import dev.tonewood.body.band.NoiseFloor;
import dev.tonewood.body.fit.Energy;
import java.util.Arrays;

/**
 * One impulse response, and what was learnt on the way to it.
 *
 * @param samples from the onset until the response is lost in noise
 * @param noiseEnergy the energy of the steady noise within the samples
 * @param droppedEnergy the energy of the recording after them
 * @param noiseFloor the noise in each band
 */
public record Prepared(
    double[] samples, double noiseEnergy, double droppedEnergy, NoiseFloor noiseFloor) {

  /** A response that needs no preparing. */
  public static Prepared asItIs(double[] samples, double rateHz) {
    return new Prepared(samples, 0, 0, new NoiseFloor(samples, rateHz));
  }

  /** Another response under the same noise. */
  public Prepared with(double[] otherSamples) {
    return new Prepared(otherSamples, noiseEnergy, droppedEnergy, noiseFloor);
  }

  /** The same response, whose start lies under more noise than its tail shows. */
  Prepared under(NoiseFloor floor) {
    return new Prepared(samples, noiseEnergy, droppedEnergy, floor);
  }

  /** The first frames of a response, after which the recording has so much more energy. */
  static Prepared cut(double[] whole, Decay decay, double energyBeyond, double rateHz) {
    return new Prepared(
        Arrays.copyOf(whole, decay.frames()),
        decay.noisePower() * decay.frames(),
        Energy.of(whole, decay.frames(), whole.length) + energyBeyond,
        new NoiseFloor(whole, rateHz));
  }
}
