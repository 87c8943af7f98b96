import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

class Registry {
  static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();
  static final List<String> NAMES = new ArrayList<>(List.of("a", "b", "c"));

  static <E> Set<E> newConcurrentSet() {
    return ConcurrentHashMap.newKeySet();
  }

  static <E> Set<E> newPlainSet() {
    return new HashSet<>();
  }
}
