package dev.tonewood.dsp.kernel;

import java.util.Optional;

/** Finds the incubating Vector API, which a JVM leaves out unless it is asked for. */
public final class VectorPath {
  private static final String MODULE = "jdk.incubator.vector";

  private VectorPath() {}

  /** Whether code in the module of {@code user} may now use the Vector API. */
  public static boolean isAvailableTo(Class<?> user) {
    if ("false".equals(System.getProperty("tonewood.vector"))) {
      return false;
    }
    Optional<Module> resolved = ModuleLayer.boot().findModule(MODULE);
    return resolved.isPresent() ? user.getModule().canRead(resolved.get()) : loadOnDemand();
  }

  /**
   * Our own jar's manifest opens the JDK's module loader to us. Loading late spares a short render
   * the start-up cost of {@code --add-modules}, and the warning that it prints.
   */
  private static synchronized boolean loadOnDemand() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
      return true;
    } catch (ReflectiveOperationException | RuntimeException closedOrAbsent) {
      return false;
    }
  }
}
