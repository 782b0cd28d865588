package dev.tonewood.commuted.midi;

import java.util.ArrayList;
import java.util.List;

/** A file's tracks, each of which can be opened any number of times. */
final class TrackList {
  private final byte[] bytes;
  private final Chunks chunks;
  private final PortNames ports = new PortNames();
  private final List<TrackHead> heads;

  TrackList(byte[] bytes, Chunks chunks) {
    this.bytes = bytes;
    this.chunks = chunks;
    List<TrackHead> read = new ArrayList<>();
    for (Chunks.Span span : chunks.tracks()) {
      read.add(TrackHead.read(bytes, span, ports));
    }
    heads = List.copyOf(read);
  }

  List<TrackHead> heads() {
    return heads;
  }

  /** Whether they play one after another, as in format 2. */
  boolean areSequential() {
    return chunks.format() == 2;
  }

  TrackReader open(int index, long startTick, Damage damage) {
    return new TrackReader(
        bytes,
        chunks.tracks().get(index),
        index,
        heads.get(index).port(),
        startTick,
        ports,
        damage);
  }
}
