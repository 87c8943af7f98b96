// kind: clean
// want: 1 dup, left [[b, 2]]
// about: a set of lists is rightly asked about and relieved of whole lists
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class CompositeKeyIndex {
  private final Set<List<String>> keys = new LinkedHashSet<>();

  int dropDuplicates(Iterable<? extends List<String>> incoming) {
    int duplicates = 0;
    for (List<String> key : incoming) {
      if (keys.contains(key)) {
        keys.remove(key);
        duplicates++;
      }
    }
    return duplicates;
  }

  public static String run() throws Exception {
    CompositeKeyIndex index = new CompositeKeyIndex();
    index.keys.add(List.of("a", "1"));
    index.keys.add(List.of("b", "2"));
    return index.dropDuplicates(List.of(List.of("a", "1"))) + " dup, left " + index.keys;
  }
}
