package dev.tonewood.dsp.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/**
 * Has a short vector method compiled apart from its callers.
 *
 * <p>C2 inlines a hot method of up to 325 bytes. In a large caller it can run out of nodes part of
 * the way through, and then the method's vectors go on the heap at every call. It cannot inline
 * through a method handle that is not a constant, so keep these in instance fields.
 */
public final class Apart {
  private Apart() {}

  /** A handle on the method of this name in the class that made {@code lookup}. */
  public static MethodHandle method(MethodHandles.Lookup lookup, String name) {
    for (Method method : lookup.lookupClass().getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        try {
          return lookup.unreflect(method);
        } catch (IllegalAccessException e) {
          throw new IllegalArgumentException(name, e);
        }
      }
    }
    throw new IllegalArgumentException(name);
  }

  /** What a handle threw, as a direct call would have thrown it. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }
}
