// kind: clean
// want: 2 [x, y]
// about: a flag in the first loop's condition leaves the rest for the second
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PreambleFlag {

  public static String run() throws Exception {
    Iterator<String> it = List.of("#", "BEGIN", "x", "y").iterator();
    boolean begun = false;
    int skipped = 0;
    while (!begun && it.hasNext()) {
      begun = it.next().equals("BEGIN");
      skipped++;
    }
    List<String> body = new ArrayList<>();
    it.forEachRemaining(body::add);
    return skipped + " " + body;
  }
}
