package dev.tonewood.commuted.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Suggests what a mistyped word meant, by Levenshtein's edit distance. */
public final class Spelling {
  private static final int LONGEST_WORD = 100;

  private Spelling() {}

  /**
   * The choice that is fewest edits away, whatever the case. Leaving out the rest of a hyphenated
   * choice is one edit, and a choice that holds the word wins.
   */
  public static String nearest(String word, List<String> choices) {
    String typed = word.substring(0, Math.min(word.length(), LONGEST_WORD));
    typed = typed.toLowerCase(Locale.ROOT);
    String best = choices.get(0);
    int fewest = Integer.MAX_VALUE;
    for (String choice : choices) {
      boolean holdsIt = typed.length() > 2 && choice.contains(typed);
      int edits = edits(typed, choice);
      for (String part : choice.split("-", -1)) {
        edits = Math.min(edits, edits(typed, part) + 1);
      }
      edits -= holdsIt ? LONGEST_WORD : 0;
      if (edits < fewest) {
        fewest = edits;
        best = choice;
      }
    }
    return best;
  }

  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
