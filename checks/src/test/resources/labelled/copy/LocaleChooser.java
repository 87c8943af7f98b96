// kind: waste
// want: [en, fr, DE]
// fix: exact
// about: dropping the inner copy naively would select the SortedSet constructor and keep its comparator
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

public class LocaleChooser {
  static List<String> codes() {
    SortedSet<String> offered = new TreeSet<>(Comparator.reverseOrder());
    offered.add("fr");
    offered.add("en");
    TreeSet<String> natural = new TreeSet<>(new ArrayList<>(offered));
    List<String> menu = new ArrayList<>();
    while (!natural.isEmpty()) {
      menu.add(natural.pollFirst());
    }
    menu.add("DE");
    return menu;
  }

  public static String run() throws Exception {
    return codes().toString();
  }
}
