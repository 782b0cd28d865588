package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.commuted.design.Touch;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A player's technique on every instrument that has a fingerboard, from the engine's audio. */
class PluckedTechniqueTest {
  private static final int SLIDE_TIME = 5;
  private static final int SLIDE = 65;
  private static final int LEGATO = 68;
  private static final int PALM_MUTE = 80;
  private static final int HARMONIC = 81;
  private static final int DEAD = 82;
  private static final int FRET_NOISE = 83;
  private static final int ON = 127;

  static List<String> fretted() {
    return Instruments.names().stream()
        .filter(name -> !Instruments.named(name).design().strings().fretted().isEmpty())
        .toList();
  }

  /** The key at a fret of the second lowest string. */
  private static int key(String name, int fret) {
    return Instruments.named(name).design().strings().fretted().get(1).openKey() + fret;
  }

  private static Take bare(String name) {
    return Restrung.bare(name, 0).take();
  }

  /** The share of the energy that lies above a frequency. */
  private static double shareAboveDb(Take take, double hz, double fromSeconds) {
    double[] power = take.spectrum(fromSeconds, 8192);
    int bin = (int) (hz * 8192 / Take.RATE);
    double above = Arrays.stream(power, bin, power.length).sum();
    return 10 * Math.log10(above / Arrays.stream(power).sum());
  }

  @ParameterizedTest
  @MethodSource("fretted")
  void palmMuteIsDarkAndShortAndInTune(String name) {
    int key = key(name, 1);
    double hz = Measure.keyHz(key);
    Take open = bare(name).press(0, key, 100).play(0.6);
    Take muted = bare(name).control(0, PALM_MUTE, ON).press(0, key, 100).play(0.6);
    double openFall = open.rmsDb(0, 0.1) - open.rmsDb(0.5, 0.6);
    assertThat(muted.rmsDb(0, 0.1) - muted.rmsDb(0.5, 0.6))
        .isBetween(Math.max(25, openFall + 5), Math.max(38, openFall + 30));
    assertThat(shareAboveDb(muted, 7.5 * hz, 0)).isLessThan(shareAboveDb(open, 7.5 * hz, 0) - 10);
    assertThat(muted.rmsDb(0, 0.1)).isCloseTo(open.rmsDb(0, 0.1), within(6.0));
    assertThat(muted.centsFrom(hz, 0.2, 0.6)).isCloseTo(0, within(3.0));
  }

  @ParameterizedTest
  @MethodSource("fretted")
  void harmonicIsPureAndAtTheWrittenPitch(String name) {
    for (int semitones : new int[] {12, 15, 19, 24}) {
      int key = key(name, semitones);
      double hz = Measure.keyHz(key);
      Take open = bare(name).press(0, key, 100).play(0.6);
      Take harmonic = bare(name).control(0, HARMONIC, ON).press(0, key, 100).play(0.6);
      assertThat(harmonic.centsFrom(hz, 0.2, 0.6)).isCloseTo(0, within(1.0));
      assertThat(shareAboveDb(harmonic, 2.5 * hz, 0.1))
          .isLessThan(shareAboveDb(open, 2.5 * hz, 0.1) - 3);
      assertThat(harmonic.toneDb(hz / 2, 0.3, 0.6)).isLessThan(harmonic.toneDb(hz, 0.3, 0.6) - 30);
      assertThat(harmonic.rmsDb(0, 0.3)).isCloseTo(open.rmsDb(0, 0.3), within(8.0));
    }
  }

  @Test
  void naturalHarmonicTakesTheStringThatItIsAPartialOf() {
    Take take = bare("steel-guitar").press(0, 40, 100).control(0.3, HARMONIC, ON);
    take.press(0.3, 52, 100).play(1);
    double hz = Measure.keyHz(40);
    assertThat(take.toneDb(3 * hz, 0.7, 1)).isLessThan(take.toneDb(3 * hz, 0, 0.3) - 50);
  }

  @ParameterizedTest
  @MethodSource("fretted")
  void deadNoteIsAThump(String name) {
    int key = key(name, 3);
    Take open = bare(name).press(0, key, 100).play(0.3);
    Take dead = bare(name).control(0, DEAD, ON).press(0, key, 100).play(0.3);
    assertThat(dead.rmsDb(0, 0.03)).isCloseTo(open.rmsDb(0, 0.03), within(10.0));
    assertThat(dead.rmsDb(0.2, 0.3)).isLessThan(dead.rmsDb(0, 0.03) - 35);
  }

  @ParameterizedTest
  @MethodSource("fretted")
  void fretNoiseIsAQuietSqueak(String name) {
    Take note = bare(name).press(0, key(name, 5), 100).play(0.3);
    Take squeak = bare(name).control(0, FRET_NOISE, ON).press(0, 60, 100).play(0.6);
    assertThat(squeak.rmsDb(0, 0.3) - note.rmsDb(0, 0.3)).isBetween(-32.0, -6.0);
    assertThat(squeak.centroidHz()).isBetween(1500.0, 4500.0);
    assertThat(squeak.rmsDb(0.5, 0.6)).isLessThan(squeak.rmsDb(0.1, 0.2) - 40);
  }

  @ParameterizedTest
  @MethodSource("fretted")
  void hammerOnAndPullOffMoveOneRingingString(String name) {
    for (int[] frets : new int[][] {{1, 4}, {4, 1}}) {
      int from = key(name, frets[0]);
      int to = key(name, frets[1]);
      Take slurred = bare(name).control(0, LEGATO, ON).press(0, from, 100).press(0.15, to, 100);
      slurred.release(0.2, from).release(0.9, to).play(1.4);
      Take plucked = bare(name).press(0.15, to, 100).play(0.9);
      double hz = Measure.keyHz(to);
      assertThat(slurred.centsFrom(hz, 0.4, 0.9)).isCloseTo(0, within(1.0));
      assertThat(slurred.toneDb(Measure.keyHz(from), 0.4, 0.9))
          .isLessThan(slurred.toneDb(hz, 0.4, 0.9) - 25);
      // The same motion is louder at a fret that lies on a peak of the body.
      Voicing voicing = new Voicing(Restrung.bare(name, 0).design(), Measure::keyHz, Take.RATE);
      double louder = voicing.response(hz).power() / voicing.response(Measure.keyHz(from)).power();
      assertThat(slurred.rmsDb(0.15, 0.25) - slurred.rmsDb(0.05, 0.15))
          .isBetween(-15.0, Math.max(3, 10 * Math.log10(louder)));
      assertThat(slurred.roughness(0.15, 0.2)).isLessThan(plucked.roughness(0.15, 0.2) / 2);
      assertThat(slurred.rmsDb(1.3, 1.4)).isLessThan(slurred.rmsDb(0.8, 0.9) - 35);
    }
  }

  @ParameterizedTest
  @CsvSource({"electric-guitar, true", "nylon-guitar, true", "pizzicato, false"})
  void slideStepsOverFretsAndGlidesWithoutThem(String name, boolean frets) {
    int from = key(name, 7);
    Take take = bare(name).control(0, SLIDE, ON, SLIDE_TIME, ON).press(0, from, 110);
    take.press(0.1, from + 2, 110).play(1.5);
    double farthest = 0;
    int moving = 0;
    for (double at = 0.1; at < 1.4; at += 0.05) {
      double hz = Measure.peakHz(take.left, Take.RATE, Measure.keyHz(from + 1), 20, at, at + 0.05);
      double cents = Measure.cents(hz, Measure.keyHz(from));
      boolean between = Math.abs(cents - 100 * Math.rint(cents / 100)) > 15;
      moving += between ? 1 : 0;
      farthest = Math.max(farthest, cents);
    }
    assertThat(farthest).isGreaterThan(90);
    assertThat(moving).isBetween(frets ? 0 : 8, frets ? 2 : 26);
  }

  @Test
  void chosenStringIsStifferAndStopsOnlyItsOwnNote() {
    Take high = bare("steel-guitar").press(0, 64, 100).play(0.8);
    Take low = bare("steel-guitar").press(0, 50, 100);
    low.engine.noteOnString(0, 4, 64, 100, (int) (0.2 * Take.RATE));
    low.play(1);
    assertThat(low.centsFrom(Measure.keyHz(64), 0.3, 1)).isCloseTo(0, within(1.0));
    assertThat(low.centsFrom(6 * Measure.keyHz(64), 0.3, 0.8))
        .isGreaterThan(high.centsFrom(6 * Measure.keyHz(64), 0.1, 0.6) + 1);
    double hz = Measure.keyHz(50);
    assertThat(low.toneDb(hz, 0.7, 1)).isLessThan(low.toneDb(hz, 0, 0.2) - 45);
  }

  @ParameterizedTest
  @CsvSource({"0.25", "0.5", "3"})
  void decayChangesWhileTheStringRings(double factor) {
    Restrung guitar = Restrung.bare("nylon-guitar", 0);
    Take take = guitar.take().press(0, 66, 110).play(0.2);
    take.engine.setDecay(0, factor);
    take.play(0.7);
    assertThat(Measure.t60Seconds(take.left, Take.RATE, Measure.keyHz(66), 0.3, 0.7))
        .isCloseTo(factor * guitar.t60Seconds(66), withinPercentage(10));
  }

  @Test
  void strokeAtTheMiddleLosesItsEvenPartialsAndKeepsItsLoudness() {
    Take usual = bare("nylon-guitar").press(0, 52, 100).play(0.4);
    Take middle = bare("nylon-guitar");
    middle.engine.setStrokePosition(0, 4);
    middle.press(0, 52, 100).play(0.4);
    double hz = Measure.keyHz(52);
    assertThat(middle.toneDb(2 * hz, 0.1, 0.4)).isLessThan(usual.toneDb(2 * hz, 0.1, 0.4) - 15);
    assertThat(middle.rmsDb(0, 0.4)).isCloseTo(usual.rmsDb(0, 0.4), within(4.0));
  }

  private static Take withNoise(double noiseDb) {
    Instrument guitar =
        Instrument.of(Restrung.bare("steel-guitar", 0).design().with(Touch.NOISE_DB, noiseDb));
    return new Take(Engine.builder().room(0).instrument(guitar));
  }

  private static double differenceDb(Take one, Take other, double from, double to) {
    double[] difference = new double[one.left.length];
    Arrays.setAll(difference, n -> one.left[n] - other.left[n]);
    return Measure.rmsDb(difference, Take.RATE, from, to);
  }

  @Test
  void releaseIsHeardAndAFastOneMore() {
    Take quiet = withNoise(-120).press(0, 57, 100).release(0.4, 57).play(0.6);
    Take slow = withNoise(0).press(0, 57, 100).send(0.4, 0x80, 57, 1).play(0.6);
    Take fast = withNoise(0).press(0, 57, 100).send(0.4, 0x80, 57, 127).play(0.6);
    assertThat(Arrays.copyOf(fast.left, 19_200)).isEqualTo(Arrays.copyOf(quiet.left, 19_200));
    double noiseDb = differenceDb(fast, quiet, 0.4, 0.45);
    assertThat(noiseDb - quiet.rmsDb(0.35, 0.4)).isBetween(-35.0, -8.0);
    assertThat(noiseDb - differenceDb(slow, quiet, 0.4, 0.45)).isBetween(6.0, 12.0);
  }

  @ParameterizedTest
  @CsvSource({"42, 76, true", "42, 43, false", "65, 76, false"})
  void shiftSqueaksOnlyOverADistanceOfWoundString(int from, int to, boolean squeaks) {
    Take[] takes = {withNoise(0), withNoise(-120)};
    for (Take take : takes) {
      take.press(0, from, 90).release(0.3, from).press(0.43, to, 90).play(0.6);
    }
    assertThat(differenceDb(takes[0], takes[1], 0.45, 0.52) - takes[1].rmsDb(0.45, 0.52))
        .isBetween(squeaks ? -35.0 : -400.0, squeaks ? -15.0 : -40.0);
  }

  @Test
  void seedChoosesATakeThatRepeatsExactly() {
    double[][] takes = new double[3][];
    for (int i = 0; i < takes.length; i++) {
      takes[i] = new Take(Take.dry("nylon-guitar").seed(i / 2)).press(0, 57, 90).play(0.3).left;
    }
    assertThat(takes[1]).isEqualTo(takes[0]);
    assertThat(Measure.errorDb(takes[2], takes[0])).isBetween(-45.0, -10.0);
  }
}
