package dev.tonewood.commuted.sound;

import java.util.Locale;
import java.util.Map;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.spi.MidiDeviceProvider;

/**
 * Lists {@link TonewoodSynthesizer} among {@link MidiSystem}'s devices.
 *
 * <p>{@code MidiSystem} takes for its default the first synthesizer that it is offered, and asks
 * other providers before its own. Adding a library should not change what a program sounds like, so
 * this provider offers nothing during such a search, unless the system property {@code
 * javax.sound.midi.Synthesizer} or {@code javax.sound.midi.Receiver} names Tonewood.
 */
public final class SynthesizerProvider extends MidiDeviceProvider {
  private static final Map<String, String> PROPERTY_OF_SEARCH =
      Map.of(
          "getSynthesizer", "javax.sound.midi.Synthesizer",
          "getReceiver", "javax.sound.midi.Receiver");

  /** Called by the service loader. */
  public SynthesizerProvider() {}

  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    boolean unwanted =
        StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(SynthesizerProvider::seeksAnotherDefault));
    return unwanted ? new MidiDevice.Info[0] : new MidiDevice.Info[] {TonewoodSynthesizer.INFO};
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    if (!info.equals(TonewoodSynthesizer.INFO)) {
      throw new IllegalArgumentException("not a Tonewood device: " + info);
    }
    boolean forReceiver =
        StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(SynthesizerProvider::seeksReceiver));
    return forReceiver ? new DefaultReceiverDevice() : new TonewoodSynthesizer();
  }

  private static boolean seeksReceiver(StackWalker.StackFrame frame) {
    return frame.getMethodName().equals("getReceiver")
        && frame.getClassName().equals(MidiSystem.class.getName());
  }

  private static boolean seeksAnotherDefault(StackWalker.StackFrame frame) {
    String property = PROPERTY_OF_SEARCH.get(frame.getMethodName());
    return property != null
        && frame.getClassName().equals(MidiSystem.class.getName())
        && !System.getProperty(property, "").toLowerCase(Locale.ROOT).contains("tonewood");
  }
}
