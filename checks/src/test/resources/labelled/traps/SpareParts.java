// kind: waste
// want: 3
// fix: exact
// about: a copy removes a wildcard ahead of a chained copy
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

public class SpareParts {
  static int count(List<? extends CharSequence> given) {
    List<CharSequence> copy = new ArrayList<>(given);
    return ImmutableList.copyOf(copy).stream().reduce("", (a, b) -> a + "" + b).length();
  }
  public static String run() throws Exception {
    return "" + count(List.of("a", "bc"));
  }
}
