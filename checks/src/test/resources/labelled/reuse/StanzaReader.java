// kind: clean
// want: [[a, b], [c]]
// about: a helper returns at a separator and is called until the iterator is empty
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class StanzaReader {
  private static List<String> stanza(Iterator<String> lines) {
    List<String> out = new ArrayList<>();
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.isEmpty()) {
        return out;
      }
      out.add(line);
    }
    return out;
  }

  public static String run() throws Exception {
    Iterator<String> lines = List.of("a", "b", "", "c").iterator();
    List<List<String>> poem = new ArrayList<>();
    while (lines.hasNext()) {
      poem.add(stanza(lines));
    }
    return poem.toString();
  }
}
