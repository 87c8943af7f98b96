// kind: clean
// want: [a, b]
// about: an adapter over an iterator parameter is used for one for-each at each call
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class EnumerationAdapter {
  private static <T> Iterable<T> once(Iterator<T> it) {
    return () -> it;
  }

  public static String run() throws Exception {
    List<String> source = List.of("a", "b");
    List<String> out = new ArrayList<>();
    for (String item : once(source.iterator())) {
      out.add(item.toUpperCase());
    }
    out.clear();
    for (String item : once(source.iterator())) {
      out.add(item);
    }
    return out.toString();
  }
}
