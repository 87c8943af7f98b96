// kind: clean
// want: 2
// about: a null filter on Optionals tells uncached keys from cached misses
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

public class LookupCacheHits {
  private final Map<String, Optional<String>> cache = new HashMap<>();

  /** Counts the keys that need no query; an empty value is a remembered miss. */
  long answered(List<String> keys) {
    return keys.stream().map(cache::get).filter(Objects::nonNull).count();
  }

  public static String run() throws Exception {
    LookupCacheHits lookups = new LookupCacheHits();
    lookups.cache.put("a", Optional.of("x"));
    lookups.cache.put("b", Optional.empty());
    return String.valueOf(lookups.answered(List.of("a", "b", "c")));
  }
}
