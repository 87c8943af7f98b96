// kind: waste
// want: true
// fix: exact
// about: the sought value is the top of a stack that grows meanwhile
import java.util.*;

public class StackTop {
  public static String run() {
    List<String> keywords = List.of("IF", "FOR");
    Deque<String> open = new ArrayDeque<>();
    List<String> lower = keywords.stream().map(String::toLowerCase).toList();
    open.push("if");
    return "" + lower.contains(open.peek());
  }
}
