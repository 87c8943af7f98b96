// kind: bug
// want: [1. mix, 2. bake]
// fix: exact
// about: the list iterator stands for its index; the intent is arguable
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class NumberedSteps {
  static List<String> number(List<String> steps) {
    List<String> out = new ArrayList<>();
    ListIterator<String> position = steps.listIterator();
    while (position.hasNext()) {
      String step = position.next();
      out.add(position + ". " + step);
    }
    return out;
  }

  public static String run() throws Exception {
    return number(List.of("mix", "bake")).toString();
  }
}
