// kind: bug
// want: [cat, dog]
// fix: exact
// about: a helper removes a char from the set of strings that its caller walks
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class StopWordPrune {
  private final Set<String> words = new LinkedHashSet<>(List.of("a", "cat", "i", "dog"));
  private void forget(char letter) {
    words.remove(letter);
  }
  void prune() {
    for (String word : words) {
      if (word.length() == 1) {
        forget(word.charAt(0));
      }
    }
  }
  public static String run() throws Exception {
    StopWordPrune all = new StopWordPrune();
    all.prune();
    return "" + all.words;
  }
}
