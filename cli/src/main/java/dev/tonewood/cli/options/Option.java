package dev.tonewood.cli.options;

import java.util.List;

/** The options of {@code render}, {@code note}, {@code play} and {@code export}. */
public enum Option {
  OUTPUT(
      "--output",
      "OUT",
      "A .wav, .flac, .mp3, .ogg or .opus file, - for standard output, or render's folder."),
  TYPE("--type", "wav|flac|mp3|ogg|opus", "The type of file where -o does not say (wav)."),
  INSTRUMENT("--instrument", "NAME|FILE.toml", "Play every pitched channel on this instrument."),
  MAP("--map", "CHANNEL=INSTRUMENT", "Play one channel, 1 to 16, on this instrument. Repeatable."),
  MAP_TRACK(
      "--map-track",
      "NAME_OR_NUMBER=INSTRUMENT",
      "Play one track, by name or from 1, on this instrument. Repeatable."),
  OTHERS("--others", "piano|skip", "What to do with programs that have no strings (piano)."),
  BODY("--body", "RESPONSE", "Play through a recorded body response, or a body.json."),
  BODY_BALANCE(
      "--body-balance", "0..1", "Give that body the instrument's broad slope; 0 is raw (1)."),
  FACTORING(
      "--factoring",
      "series|parallel|parallel-commuted|none",
      "How the body is divided between table and resonators (series)."),
  BODY_SIZE("--body-size", "X", "Scale the body: a larger one has lower modes (1)."),
  BODY_RING("--body-ring", "X", "Scale how long the body's modes ring (1)."),
  ROOM("--room", "AMOUNT", "Scale the room's level; 0 is dry (1)."),
  DRY("--dry", "", "Leave out the room."),
  TRANSPOSE("--transpose", "SEMITONES", "Shift every note."),
  VELOCITY_CURVE(
      "--velocity-curve",
      "CURVE",
      "Map velocities: light, heavy, an exponent such as 0.8, or points such as 10:5,100:127."),
  A4("--a4", "HZ", "Concert pitch (440)."),
  SCALA("--scala", "FILE.scl", "Tune to a Scala scale, with 1/1 on middle C."),
  KBM("--kbm", "FILE.kbm", "Lay the scale on the keys by a Scala keyboard map."),
  SEED("--seed", "N", "Play another take, with other small differences between strokes (0)."),
  RATE("--rate", "HZ", "Sample rate, 22050 to 192000 (48000)."),
  FORMAT("--format", "s16|s24|f32", "Sample format (s16). f32 is never limited or dithered."),
  MONO("--mono", "", "Write one channel, the mean of left and right."),
  GAIN("--gain", "DB", "Change the level (0)."),
  NORMALIZE("--normalize", "", "Bring the peak to -1 dBFS, before any --gain."),
  LOUDNESS(
      "--loudness", "LUFS", "Bring the loudness to this level, such as -16, before any --gain."),
  TAIL("--tail", "SECONDS", "End this long after End of Track, not when the sound has died."),
  TRIM("--trim", "", "Drop the silence before the first note and after the last."),
  MAX_SECONDS("--max-seconds", "SECONDS", "Refuse a longer piece (21600, six hours)."),
  STEMS("--stems", "", "Also write each channel, as OUT-ch01.wav and so on."),
  STEMS_BY(
      "--stems-by", "channel|track", "Write stems of channels, or of tracks as OUT-track01.wav."),
  LABELS("--labels", "", "Also write the notes as they were played, as OUT-labels.csv."),
  SKIP_EXISTING("--skip-existing", "", "Leave out pieces whose output is there already."),
  THREADS("--threads", "N", "The most threads to use (one a core). The bytes are the same."),
  JSON("--json", "", "Print one summary object on standard output, and nothing else."),
  VELOCITY("--velocity", "V", "How hard to play, 1 to 127 (80)."),
  SECONDS("--seconds", "SECONDS", "How long to hold each key (2)."),
  CHORD("--chord", "", "Play the keys together, not in turn."),
  EXPORT_OUTPUT("--output", "OUT", "A .sf2 or .sfz file for an instrument, or .dsp for a body."),
  LAYERS("--layers", "N", "How many velocity layers, 1 to 16 (5)."),
  SAMPLE_SECONDS("--seconds", "SECONDS", "The length of the longest sample, 1 to 60 (10)."),
  INPUT("--input", "DEVICE", "Play from this MIDI input: its name, part of it, or its number."),
  DEVICE("--device", "DEVICE", "Play to this audio output, not the default one."),
  LIST("--list", "", "Name the MIDI inputs and audio outputs.");

  private final String flag;
  private final String label;
  private final String description;

  Option(String flag, String label, String description) {
    this.flag = flag;
    this.label = label;
    this.description = description;
  }

  /** The long name, with its dashes. */
  public String flag() {
    return flag;
  }

  String[] names() {
    return this == OUTPUT || this == EXPORT_OUTPUT
        ? new String[] {"-o", flag}
        : new String[] {flag};
  }

  /** What the help shows as the value. A label in lower case lists the choices. */
  String label() {
    return label;
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  Unit unit() {
    return switch (label) {
      case "HZ" -> Unit.HERTZ;
      case "DB" -> Unit.DECIBELS;
      case "LUFS" -> Unit.LUFS;
      case "SECONDS" -> Unit.SECONDS;
      case "SEMITONES" -> Unit.SEMITONES;
      case "X", "AMOUNT", "0..1" -> Unit.RATIO;
      default -> Unit.NONE;
    };
  }

  List<String> choices() {
    boolean listed = takesValue() && Character.isLowerCase(label.charAt(0));
    return listed ? List.of(label.split("\\|")) : List.of();
  }

  String description() {
    return description;
  }
}
