// kind: clean
// want: [b]
// about: the loop runs over toArray of the list that it changes
import java.util.ArrayList;
import java.util.List;

public class ArrayCopyDispatch {
  private final List<String> hooks = new ArrayList<>();

  void fire() {
    for (String hook : hooks.toArray(String[]::new)) {
      if (hook.endsWith("!")) {
        hooks.remove(hook);
      }
    }
  }

  public static String run() throws Exception {
    ArrayCopyDispatch bus = new ArrayCopyDispatch();
    bus.hooks.addAll(List.of("a!", "b", "c!"));
    bus.fire();
    return bus.hooks.toString();
  }
}
