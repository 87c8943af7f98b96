// kind: clean
// want: a,b, and 2 more
// about: a loop bounded by text length is followed by Iterators.size of the rest
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class PreviewAndMore {
  static String preview(Iterator<String> names, int width) {
    StringBuilder text = new StringBuilder();
    while (text.length() < width && names.hasNext()) {
      text.append(names.next()).append(',');
    }
    int more = Iterators.size(names);
    return more == 0 ? text.toString() : text + " and " + more + " more";
  }

  public static String run() throws Exception {
    return preview(List.of("a", "b", "c", "d").iterator(), 4);
  }
}
