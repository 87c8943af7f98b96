// kind: bug
// want: 2->3
// fix: exact
// about: a concatenation before and after an add
import java.util.*;
import java.util.stream.*;

public class ConcatBeforeAfter {
  public static String run() {
    List<String> staff = new ArrayList<>(List.of("a"));
    List<String> guests = new ArrayList<>(List.of("b"));
    Stream<String> people = Stream.concat(staff.stream(), guests.stream());
    long before = people.count();
    guests.add("c");
    long after = people.count();
    return before + "->" + after;
  }
}
