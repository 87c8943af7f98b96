// kind: bug
// want: [do, mi, so]
// fix: exact
// about: an explicit iterator over a descending set view is stepped after the set's own remove
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

public class ScoreRests {

  public static String run() throws Exception {
    NavigableSet<String> notes = new TreeSet<>(List.of("do", "mi", "rest", "so", "tacet"));
    for (Iterator<String> it = notes.descendingSet().iterator(); it.hasNext(); ) {
      String note = it.next();
      if (note.length() > 2) {
        notes.remove(note);
      }
    }
    return notes.toString();
  }
}
