// kind: clean
// want: [ox]
// about: the source is an unmodifiable view, and the loop changes the list behind it
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class ReadOnlyWindow {
  private final List<String> words = new ArrayList<>(List.of("yak", "emu", "ox"));
  private final List<String> view = Collections.unmodifiableList(words);

  void dropLong() {
    for (String word : new ArrayList<>(view)) {
      if (word.length() > 2) {
        words.remove(word);
      }
    }
  }

  public static String run() throws Exception {
    ReadOnlyWindow window = new ReadOnlyWindow();
    window.dropLong();
    return window.view.toString();
  }
}
