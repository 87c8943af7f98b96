// kind: clean
// want: 3
// about: a HashSet copy of a Set drops repeats, because the source compares by identity
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

public class InternedLabels {
  static int distinctChars(Set<String> labels) {
    int chars = 0;
    for (String label : new HashSet<>(labels)) {
      chars += label.length();
    }
    return chars;
  }

  public static String run() throws Exception {
    Set<String> labels = Collections.newSetFromMap(new IdentityHashMap<>());
    labels.add(new String("abc"));
    labels.add(new String("abc"));
    return String.valueOf(distinctChars(labels));
  }
}
