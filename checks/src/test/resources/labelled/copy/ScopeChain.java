// kind: waste
// want: b=3
// fix: exact
// about: a wildcard list is copied and reversed for a loop with continue and return
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class ScopeChain {
  record Binding(String name, int value) {}

  static String innermost(List<? extends Binding> bindings, String name) {
    List<Binding> inner = new ArrayList<>(bindings);
    Collections.reverse(inner);
    for (Binding binding : inner) {
      if (!binding.name().equals(name)) {
        continue; // another variable
      }
      return name + "=" + binding.value();
    }
    return "unbound";
  }

  public static String run() throws Exception {
    return innermost(List.of(new Binding("b", 1), new Binding("b", 3), new Binding("a", 2)), "b");
  }
}
