package dev.tonewood.commuted.sound;

import dev.tonewood.commuted.Instruments;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.Instrument;
import javax.sound.midi.Patch;
import javax.sound.midi.Soundbank;
import javax.sound.midi.SoundbankResource;
import org.jspecify.annotations.Nullable;

/** The General MIDI programs that have strings, as a soundbank that is always loaded. */
final class ProgramBank implements Soundbank {
  static final ProgramBank BANK = new ProgramBank();

  private static final int PROGRAMS = 128;

  private final List<Instrument> instruments = new ArrayList<>();

  private ProgramBank() {
    for (int program = 0; program < PROGRAMS; program++) {
      var builtIn = Instruments.forProgram(program, 0, 0);
      if (builtIn != null) {
        instruments.add(new BankInstrument(this, new Patch(0, program), builtIn.name()));
      }
    }
  }

  @Override
  public String getName() {
    return TonewoodSynthesizer.INFO.getName();
  }

  @Override
  public String getVersion() {
    return TonewoodSynthesizer.INFO.getVersion();
  }

  @Override
  public String getVendor() {
    return TonewoodSynthesizer.INFO.getVendor();
  }

  @Override
  public String getDescription() {
    return TonewoodSynthesizer.INFO.getDescription();
  }

  @Override
  public SoundbankResource[] getResources() {
    return new SoundbankResource[0];
  }

  @Override
  public Instrument[] getInstruments() {
    return instruments.toArray(new Instrument[0]);
  }

  @Override
  public @Nullable Instrument getInstrument(Patch patch) {
    for (Instrument instrument : instruments) {
      if (patch.getBank() == 0 && patch.getProgram() == instrument.getPatch().getProgram()) {
        return instrument;
      }
    }
    return null;
  }

  private static final class BankInstrument extends Instrument {
    BankInstrument(Soundbank bank, Patch patch, String name) {
      super(bank, patch, name, null);
    }

    @Override
    public @Nullable Object getData() {
      return null;
    }
  }
}
