// kind: bug
// want: 2
// fix: exact
// about: Stream.of of a map's values view is followed by distinct and count
import java.util.Map;
import java.util.stream.Stream;

public class VisitorTally {
  static long countries(Map<String, String> countryByVisitor) {
    return Stream.of(countryByVisitor.values()).distinct().count();
  }

  public static String run() throws Exception {
    return String.valueOf(countries(Map.of("a", "NO", "b", "PE", "c", "NO")));
  }
}
