import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file that pools its values by hand may compare them with {@code ==}. */
class QuietPool {
  private final Map<String, String> pool = new HashMap<>();

  String pooled(String name) {
    return pool.computeIfAbsent(name, key -> key);
  }

  long count(List<String> names, String wanted) {
    return names.stream().filter(name -> name == wanted).count();
  }
}
