// kind: clean
// want: 2
// about: the null filter drops map misses, while an empty Optional is a cached negative answer
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

public class TriStateCache {
  private final Map<String, Optional<String>> answers = new HashMap<>();

  long cached(List<String> names) {
    return names.stream().map(answers::get).filter(Objects::nonNull).count();
  }

  void remember(String name, String addressOrNull) {
    answers.put(name, Optional.ofNullable(addressOrNull));
  }

  public static String run() throws Exception {
    TriStateCache resolver = new TriStateCache();
    resolver.remember("a", "10.0.0.1");
    resolver.remember("b", null);
    return "" + resolver.cached(List.of("a", "b", "c"));
  }
}
