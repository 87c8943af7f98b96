// kind: clean
// want: [1, <cycle>]
// about: a set of Objects tracks the containers themselves while they are iterated
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

public class CycleSafePrinter {
  static String print(Collection<?> items, Set<Object> open) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    open.add(items);
    for (Object item : items) {
      if (item == items || open.contains(item)) {
        text.add("<cycle>");
      } else {
        text.add(item instanceof Collection<?> nested ? print(nested, open) : "" + item);
      }
    }
    open.remove(items);
    return text.toString();
  }

  public static String run() throws Exception {
    List<Object> loop = new ArrayList<>();
    loop.add(1);
    loop.add(loop);
    return print(loop, Collections.newSetFromMap(new IdentityHashMap<>()));
  }
}
