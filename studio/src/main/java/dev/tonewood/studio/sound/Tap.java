package dev.tonewood.studio.sound;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;

/** A factored recording of a body, with the page's number and the person's name for it. */
public record Tap(int number, String name, Factoring factoring) {
  /** Its table and resonators. */
  public FactoredBody body() {
    return factoring.body();
  }
}
