// kind: clean
// want: 1
// about: Optional elements are looked up in a wildcard collection
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

public class WildcardFilter {
  static long ignored(List<Optional<String>> values, Collection<?> ignore) {
    return values.stream().filter(ignore::contains).count();
  }

  public static String run() throws Exception {
    return "" + ignored(List.of(Optional.empty(), Optional.of("a")), Set.of(Optional.empty()));
  }
}
