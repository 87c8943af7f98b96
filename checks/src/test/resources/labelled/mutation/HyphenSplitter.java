// kind: clean
// want: [ice, cream, pie]
// about: a helper edits through the ListIterator that it is given
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class HyphenSplitter {
  private static void edit(ListIterator<String> cursor, String word) {
    if (word.isEmpty()) {
      cursor.remove();
    } else if (word.contains("-")) {
      String[] parts = word.split("-");
      cursor.set(parts[0]);
      cursor.add(parts[1]);
    }
  }

  public static String run() throws Exception {
    List<String> words = new ArrayList<>(List.of("ice-cream", "", "pie"));
    for (var cursor = words.listIterator(); cursor.hasNext(); ) {
      edit(cursor, cursor.next());
    }
    return words.toString();
  }
}
