// kind: bug
// want: 1
// fix: exact
// about: pantry::contains filters a stream of ingredient lists where containsAll was meant
import java.util.List;
import java.util.Set;

public class SupperOptions {
  static long cookable(List<List<String>> dishes, Set<String> pantry) {
    return dishes.stream().filter(pantry::contains).count();
  }

  public static String run() throws Exception {
    return "" + cookable(List.of(List.of("egg", "oil"), List.of("egg", "ham")), Set.of("egg", "oil"));
  }
}
