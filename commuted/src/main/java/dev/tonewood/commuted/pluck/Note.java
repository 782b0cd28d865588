package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.NoteOn;

/** What a voice is playing. */
final class Note {
  final NoteOn on = new NoteOn();
  int key;
  int string;
  int velocity;
  double softness;

  void setTo(Note other) {
    on.setTo(other.on);
    key = other.key;
    string = other.string;
    velocity = other.velocity;
    softness = other.softness;
  }
}
