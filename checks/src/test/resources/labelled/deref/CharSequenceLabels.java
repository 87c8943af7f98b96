// kind: clean
// want: 1
// about: String elements are looked up in a set declared of CharSequence
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class CharSequenceLabels {
  static int reserved(List<String> labels) {
    Set<CharSequence> reserved = new HashSet<>(List.of("new", "edit"));
    int count = 0;
    for (String label : labels) {
      count += reserved.contains(label) ? 1 : 0;
    }
    return count;
  }

  public static String run() throws Exception {
    return "" + reserved(List.of("new", "about"));
  }
}
