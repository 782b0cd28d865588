package dev.tonewood.commuted.play;

/** One instrument's strings within one engine, shared by the channels that play it. */
public interface Stringing {
  /** A player for one channel. It is light, since the strings stay here. */
  Performer newPerformer(Keys keys, int channel);

  /** Designs every key and compiles the kernels now, so that playing never has to. */
  void prepare();
}
