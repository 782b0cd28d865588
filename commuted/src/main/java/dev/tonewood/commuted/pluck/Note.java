package dev.tonewood.commuted.pluck;

/** What a voice is playing. */
final class Note {
  int key;
  int string;
  int velocity;
  double softness;

  void setTo(Note other) {
    key = other.key;
    string = other.string;
    velocity = other.velocity;
    softness = other.softness;
  }
}
