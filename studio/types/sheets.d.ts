// What the page and the server send each other. Each mirrors the Java record of its name.

interface Origin {
  name: string;
  /** The text of an instrument file; a built-in has none. */
  source: string | null;
}

interface ModeChange {
  index: number;
  frequencyHz: number;
  muted: boolean;
}

interface Patch {
  origin: Origin;
  knobs: Record<string, number>;
  /** The number of a recorded tap, and of one to overlay; 0 for none. */
  tap: number;
  secondTap: number;
  modes: ModeChange[];
  throughTap: boolean;
  /** Whether a dropped piece keeps the instruments that it asks for. */
  asWritten: boolean;
}

interface Trace {
  xs: number[];
  db: number[];
}

interface KnobSheet {
  id: string;
  initial: number;
  least: number;
  most: number;
}

interface StringSheet {
  openKey: number;
  frets: number;
  gaugeMm: number;
  wound: boolean;
}

interface PieceSheet {
  name: string;
  seconds: number;
  /** Start and end in seconds, key and velocity, in order of start. */
  notes: [number, number, number, number][];
  instruments: string[];
  warnings: string[];
}

interface InstrumentSheet {
  name: string;
  description: string;
  lowestKey: number;
  highestKey: number;
  referenceKey: number;
  strings: StringSheet[];
  knobs: KnobSheet[];
  phrase: PieceSheet;
}

interface ModeSheet {
  frequencyHz: number;
  t60Seconds: number;
  role: string;
  /** Where the second tap has this mode; 0 if it has not. */
  secondHz: number;
}

interface BodySheet {
  tap: number;
  name: string;
  taps: number;
  tableMs: number;
  plainMs: number;
  modes: ModeSheet[];
  recorded: Trace;
  edited: Trace | null;
  secondName: string | null;
  second: Trace | null;
  remarks: string[];
}

interface PatchSheet {
  instrument: InstrumentSheet;
  body: BodySheet | null;
}

interface NoteSheet {
  spectrum: Trace;
  decay: Trace;
}

interface StructureSheet {
  name: string;
  tableMs: number;
  errorDb: number;
  nanosAFrame: number;
  outline: number[];
}

interface ComparisonSheet {
  body: string;
  modes: number;
  voices: number;
  structures: StructureSheet[];
}

interface MatchSheet {
  name: string;
  key: number;
  afterDb: number;
}

interface CalibrationSheet {
  origin: Origin;
  like: string;
  beforeDb: number;
  afterDb: number;
  matches: MatchSheet[];
  remarks: string[];
}

type ServerEvent =
  | { type: 'open'; tab: string }
  | { type: 'closed'; reason: string }
  | { type: 'ready'; number: number }
  | { type: 'failure'; message: string }
  | { type: 'progress'; job: string; fraction: number };

/** Some frames of a lane's sound, as interleaved stereo. */
interface Chunk {
  lane: number;
  take: number;
  frame: number;
  last: boolean;
  samples: Int16Array;
}

interface LaneReport {
  take: number;
  frame: number;
  running: boolean;
  ended: boolean;
  gaps: number;
}
