// kind: clean
// want: [keep]
// about: immutableCopy detaches a Sets.difference view before the loop removes
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class LabelReconcile {

  public static String run() throws Exception {
    Set<String> labels = new TreeSet<>(List.of("a", "b", "keep"));
    for (String stale : Sets.difference(labels, Set.of("keep")).immutableCopy()) {
      labels.remove(stale);
    }
    return labels.toString();
  }
}
