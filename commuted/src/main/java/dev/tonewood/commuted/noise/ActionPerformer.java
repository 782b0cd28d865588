package dev.tonewood.commuted.noise;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.string.modal.HopSum;
import org.jspecify.annotations.Nullable;

/** Watches one channel's keys and sustain pedal, and adds their noises to its strings. */
final class ActionPerformer implements Performer {
  /** The dampers' lift at which they have left the strings, and that at which they are back. */
  private static final double LIFTED = 0.7;

  private static final double LANDED = 0.2;

  /** A pedal that takes this long between the two makes half the noise of a switch. */
  private static final double GENTLE_PEDAL_SECONDS = 0.08;

  /** After this long between the two, a pedal has stopped at half pedal. */
  private static final double HALTED_PEDAL_SECONDS = 0.4;

  /** A key falls under its own weight however slowly the finger leaves it. */
  private static final double SLOWEST_RELEASE = 0.25;

  private final ActionNoise noise;
  private final Performer played;
  private final Keys keys;
  private final ClipMix mix = new ClipMix();
  private final Mechanism mechanism;

  // The keys that are down, and by id each one's last stroke.
  private final int[] held = new int[NoteOn.IDS];
  private final boolean[] isHeld = new boolean[NoteOn.IDS];
  private final int[] keyOfId = new int[NoteOn.IDS];
  private final int[] velocityOfId = new int[NoteOn.IDS];
  private final long[] struckAt = new long[NoteOn.IDS];
  private int heldCount;
  private long frame;

  private boolean lifted;
  private boolean pedalBetween;
  private double secondsBetween;
  private boolean keyMoved;

  ActionPerformer(ActionNoise noise, Performer played, Keys keys, int channel) {
    this.noise = noise;
    this.played = played;
    this.keys = keys;
    mechanism = new Mechanism(noise, mix, 31 * keys.seed() + channel);
  }

  @Override
  public void strike(NoteOn note) {
    played.strike(note);
    if (!isHeld[note.id]) {
      isHeld[note.id] = true;
      held[heldCount++] = note.id;
    }
    keyOfId[note.id] = note.key;
    velocityOfId[note.id] = note.velocity;
    struckAt[note.id] = frame;
  }

  @Override
  public void followPedal() {
    played.followPedal();
    keyMoved = heldCount > 0;
    double lift = keys.sustain();
    boolean arrived = lifted ? lift <= LANDED : lift >= LIFTED;
    if (arrived) {
      lifted = !lifted;
      double strength = 1 / (1 + secondsBetween / GENTLE_PEDAL_SECONDS);
      if (lifted) {
        mechanism.liftDampers(strength);
      } else {
        mechanism.dropDampers(strength);
      }
    }
    pedalBetween = lift > LANDED && lift < LIFTED;
    secondsBetween = pedalBetween ? secondsBetween : 0;
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    if (played.isSounding()) {
      played.beginBlock(audibleAmplitude);
    }
    frame += BLOCK_FRAMES;
    secondsBetween += isPedalMoving() ? BLOCK_FRAMES / noise.voicing.sampleRateHz() : 0;
    keyMoved = false;
    followKeys();
    mix.beginBlock();
  }

  // Keys that come up within one block make one noise, with the sum of their powers. A reset makes
  // none.
  private void followKeys() {
    int released = 0;
    double power = 0;
    double dampedPower = 0;
    double pan = 0;
    for (int i = heldCount - 1; i >= 0; i--) {
      int id = held[i];
      if (!keys.isDown(id)) {
        held[i] = held[--heldCount];
        isHeld[id] = false;
        if (keys.releaseSpeed(id) == 0) {
          continue;
        }
        double speed = SLOWEST_RELEASE + 2 * (1 - SLOWEST_RELEASE) * keys.releaseSpeed(id);
        double motion = keys.damping(id) * motionLeft(id);
        released++;
        power += speed * speed;
        dampedPower += motion * motion;
        pan += noise.voicing.side(keyOfId[id]);
      }
    }
    if (released > 0) {
      mechanism.releaseKeys(Math.sqrt(power), Math.sqrt(power / released), pan / released);
    }
    if (dampedPower > 0) {
      mechanism.dampStrings(Math.sqrt(dampedPower), pan / released);
    }
  }

  private double motionLeft(int id) {
    return noise.voicing.dynamics().velocityGain(velocityOfId[id])
        * noise.motionLeft(keyOfId[id], frame - struckAt[id]);
  }

  private boolean isPedalMoving() {
    return pedalBetween && secondsBetween < HALTED_PEDAL_SECONDS;
  }

  @Override
  public @Nullable HopSum takeHop() {
    return played.takeHop();
  }

  @Override
  public void render(float[] mid, float[] side, int from, int to) {
    if (played.isSounding()) {
      played.render(mid, side, from, to);
    }
    mix.addTo(mid, side, from, to);
  }

  @Override
  public boolean isSounding() {
    return played.isSounding() || mix.isSounding() || keyMoved || isPedalMoving();
  }

  @Override
  public void silence() {
    played.silence();
    mix.clear();
    lifted = keys.sustain() >= LIFTED;
    while (heldCount > 0) {
      isHeld[held[--heldCount]] = false;
    }
  }
}
