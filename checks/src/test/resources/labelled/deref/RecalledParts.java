// kind: bug
// want: [Part[serial=s2, grams=5]]
// fix: exact
// about: a method reference tests records against a set of their one String component
import java.util.Collection;
import java.util.List;
import java.util.Set;

public class RecalledParts {
  record Part(String serial, int grams) {}

  private final Set<String> recalled;

  RecalledParts(String... serials) {
    recalled = Set.of(serials);
  }

  List<Part> affected(Collection<Part> part) {
    return part.stream().filter(recalled::contains).toList();
  }

  public static String run() throws Exception {
    List<Part> stock = List.of(new Part("s1", 3), new Part("s2", 5));
    return new RecalledParts("s2", "s9").affected(stock).toString();
  }
}
