// kind: waste
// want: ab
// fix: exact
// about: the iterator's declared type comes from the copy
import com.google.common.collect.ImmutableList;
import com.google.common.collect.UnmodifiableIterator;
import java.util.List;

public class GuavaCursor {
  public static String run() throws Exception {
    List<String> steps = List.of("a", "b");
    StringBuilder out = new StringBuilder();
    UnmodifiableIterator<String> it = ImmutableList.copyOf(steps).iterator();
    while (it.hasNext()) {
      out.append(it.next());
    }
    return out.toString();
  }
}
