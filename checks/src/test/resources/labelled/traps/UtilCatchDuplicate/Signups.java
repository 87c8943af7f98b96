import java.util.*;

class Signups {
  private final Set<String> taken = new HashSet<>();
  void register(String name) {
    if (!taken.add(name)) throw new IllegalStateException(name);
  }
  void registerAll(List<String> names) {
    for (String name : names) {
      try {
        register(name);
      } catch (IllegalStateException e) {
        names.remove(name);
      }
    }
  }
}
