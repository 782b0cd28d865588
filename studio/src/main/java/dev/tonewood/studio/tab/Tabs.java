package dev.tonewood.studio.tab;

import dev.tonewood.studio.stream.PageLink;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The pages that are open. */
public final class Tabs {
  private static final int MOST_TABS = 8;

  private final Map<String, Tab> open = new HashMap<>();
  private final Function<Throwable, String> wording;
  private int count;

  /** The wording puts a failure in one line. */
  public Tabs(Function<Throwable, String> wording) {
    this.wording = wording;
  }

  /** Makes a tab for a page that has connected. */
  public synchronized Tab open(PageLink link) throws IOException {
    if (open.size() == MOST_TABS) {
      throw new IOException("The studio is open in " + MOST_TABS + " tabs already. Close one.");
    }
    Tab tab = new Tab(String.valueOf(++count), link, wording);
    open.put(tab.id(), tab);
    return tab;
  }

  /** The tab with an id, if it is still open. */
  public synchronized Optional<Tab> find(String id) {
    return Optional.ofNullable(open.get(id));
  }

  /** Frees a tab's engines, stops its work and deletes its uploads. */
  public synchronized void close(Tab tab) {
    if (open.remove(tab.id()) != null) {
      tab.close();
    }
  }

  /** Closes every tab. */
  public synchronized void closeAll() {
    List.copyOf(open.values()).forEach(this::close);
  }
}
