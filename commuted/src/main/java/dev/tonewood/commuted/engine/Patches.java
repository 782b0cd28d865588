package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instruments that program changes choose from. */
public interface Patches {
  /** Null if none is like the program. After {@link #all}, this neither locks nor allocates. */
  @Nullable InstrumentDesign forProgram(int program, int bankMsb, int bankLsb);

  /** All that {@link #forProgram} can give for a program. */
  List<InstrumentDesign> inAnyBank(int program);

  List<InstrumentDesign> all();
}
