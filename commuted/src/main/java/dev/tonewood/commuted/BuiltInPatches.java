package dev.tonewood.commuted;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.engine.Patches;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in instruments, as the engine asks for them. */
final class BuiltInPatches implements Patches {
  @Override
  public @Nullable InstrumentDesign forProgram(int program, int bankMsb, int bankLsb) {
    Instrument instrument = Instruments.forProgram(program, bankMsb, bankLsb);
    return instrument == null ? null : instrument.design();
  }

  @Override
  public List<InstrumentDesign> inAnyBank(int program) {
    List<InstrumentDesign> designs = new ArrayList<>();
    for (int variation = 0; variation <= Instruments.VARIATIONS; variation++) {
      InstrumentDesign design = forProgram(program, Instruments.GM2_MELODIC_MSB, variation);
      if (design != null) {
        designs.add(design);
      }
    }
    return designs;
  }

  @Override
  public List<InstrumentDesign> all() {
    List<InstrumentDesign> designs = new ArrayList<>();
    for (String name : Instruments.names()) {
      Instrument builtIn = Instruments.named(name);
      // Programs choose only the detuned upright.
      designs.add(
          (builtIn.equals(Instruments.uprightPiano()) ? HonkyTonk.PIANO : builtIn).design());
    }
    return designs;
  }
}
