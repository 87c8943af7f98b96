// kind: clean
// want: [x, PI, E, y]
// about: an index loop removes at the index and inserts a replacement there
import java.util.ArrayList;
import java.util.List;

public class MacroSwap {

  public static String run() throws Exception {
    List<String> terms = new ArrayList<>(List.of("x", "$pi", "$e", "y"));
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i).startsWith("$")) {
        String macro = terms.remove(i);
        terms.add(i, macro.substring(1).toUpperCase());
      }
    }
    return terms.toString();
  }
}
