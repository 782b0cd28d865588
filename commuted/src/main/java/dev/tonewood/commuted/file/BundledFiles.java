package dev.tonewood.commuted.file;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The files in this module's jar. */
public final class BundledFiles {
  private BundledFiles() {}

  /** A file beside a class, or null. The class's own search would try every JDK module first. */
  public static @Nullable InputStream open(Class<?> neighbour, String name) throws IOException {
    String path = neighbour.getPackageName().replace('.', '/') + "/" + name;
    InputStream in = neighbour.getModule().getResourceAsStream(path);
    return in != null ? in : neighbour.getResourceAsStream(name);
  }
}
