// kind: bug
// want: [a] [a, b]
// fix: exact
// about: a registry in another file is listed before and after
import java.util.*;
import com.google.common.collect.*;

public class IteratorBeforeAfter {
  public static String run() {
    Registry registry = new Registry();
    registry.register("a");
    Iterator<String> names = registry.names().iterator();
    List<String> before = Lists.newArrayList(names);
    registry.register("b");
    List<String> after = Lists.newArrayList(names);
    return before + " " + after;
  }
}
