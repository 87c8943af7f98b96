// kind: bug
// want: to:a cc:b
// fix: exact
// about: the iterator is not renewed for the other field
import java.util.*;

public class TwinFieldForgotten {
  public static String run() {
    Iterator<String> it = to.iterator();
    StringBuilder sb = new StringBuilder("to:");
    while (it.hasNext()) sb.append(it.next());
    if (!cc.isEmpty()) {
      sb.append(" cc:");
      while (it.hasNext()) sb.append(it.next());
    }
    return sb.toString();
  }

  static final List<String> to = List.of("a");
  static final List<String> cc = List.of("b");
}
