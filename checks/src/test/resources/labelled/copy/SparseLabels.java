// kind: clean
// want: a,b
// about: a hand-written loop that looks like a copy skips nulls before String.join
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class SparseLabels {
  static String joined(List<String> labels) {
    List<String> copy = new ArrayList<>(labels.size());
    for (String label : labels) {
      if (label == null) continue;
      copy.add(label);
    }
    return String.join(",", copy);
  }

  public static String run() throws Exception {
    return joined(Arrays.asList("a", null, "b"));
  }
}
