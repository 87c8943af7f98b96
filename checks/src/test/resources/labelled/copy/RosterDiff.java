// kind: clean
// want: ann,bob -> 3
// about: a local source gains an element through an alias between the copy and String.join
import java.util.ArrayList;
import java.util.List;

public class RosterDiff {
  static String enrol(String newcomer) {
    List<String> roster = new ArrayList<>(List.of("ann", "bob"));
    List<String> target = newcomer.isBlank() ? new ArrayList<>() : roster;
    List<String> before = new ArrayList<>(roster);
    target.add(newcomer);
    return String.join(",", before) + " -> " + roster.size();
  }

  public static String run() throws Exception {
    return enrol("cat");
  }
}
