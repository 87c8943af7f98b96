// kind: waste
// want: 1
// fix: exact
// about: the element lists are filled between the collect and contains
import java.util.*;

public class LateTags {
  record Box(String name, List<String> items) {}

  public static String run() {
    Box box = new Box("a", new ArrayList<>());
    List<Box> boxes = List.of(box);
    List<String> wanted = List.of("x");
    List<List<String>> contents = boxes.stream().map(Box::items).toList();
    box.items().add("x");
    return contents.contains(wanted) ? "1" : "0";
  }
}
