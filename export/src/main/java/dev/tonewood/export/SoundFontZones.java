package dev.tonewood.export;

/**
 * The zones of a SoundFont's presets, or of its instruments: a list of "bags", each of which points
 * to its first generator and its first modulator.
 */
final class SoundFontZones {
  private static final int BAG_BYTES = 4;
  private static final int GENERATOR_BYTES = 4;
  private static final int MODULATOR_BYTES = 10;

  private final RiffBytes bags = new RiffBytes();
  private final RiffBytes generators = new RiffBytes();
  private final RiffBytes modulators = new RiffBytes();

  int count() {
    return bags.size() / BAG_BYTES;
  }

  SoundFontZones start() {
    bags.shorts(generators.size() / GENERATOR_BYTES, modulators.size() / MODULATOR_BYTES);
    return this;
  }

  SoundFontZones set(int generator, int amount) {
    generators.shorts(generator, amount);
    return this;
  }

  SoundFontZones setRange(int generator, int lowest, int highest) {
    return set(generator, highest << Byte.SIZE | lowest);
  }

  /** One with the same sources and generator as a default modulator takes that one's place. */
  SoundFontZones modulate(int source, int secondSource, int generator, int amount) {
    modulators.shorts(source, generator, amount, secondSource, 0);
    return this;
  }

  /** Ends each list with its empty record, and appends it. Their names start with p or i. */
  void finish(String initial, RiffBytes out) {
    start().set(0, 0).modulate(0, 0, 0, 0);
    out.chunk(initial + "bag", bags)
        .chunk(initial + "mod", modulators)
        .chunk(initial + "gen", generators);
  }
}
