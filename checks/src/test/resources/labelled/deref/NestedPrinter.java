// kind: clean
// want: a,(self),
// about: an element is compared with the iterated list to guard against self-containment
import java.util.ArrayList;
import java.util.List;

public class NestedPrinter {
  static String print(List<Object> items) {
    StringBuilder out = new StringBuilder();
    for (Object item : items) {
      out.append(item == items ? "(self)" : item).append(',');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    List<Object> items = new ArrayList<>();
    items.add("a");
    items.add(items);
    return print(items);
  }
}
