// kind: waste
// want: C-E-G
// fix: exact
// about: a copy of a copy feeds String.join, so one pass must remove both
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

public class ChordNames {
  static String spell(Collection<String> notes) {
    return String.join("-", new ArrayList<>(Lists.newArrayList(notes)));
  }

  public static String run() throws Exception {
    return spell(List.of("C", "E", "G"));
  }
}
