// kind: waste
// want: <a | b>
// fix: exact
// about: String.join with a variable delimiter reads a list collected from an entry set
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

public class MailingLabels {
  static String heavy(Map<String, Integer> grams, String separator) {
    List<String> names =
        grams.entrySet().stream()
            .filter(e -> e.getValue() > 100) // letters go free
            .map(e -> e.getKey().trim())
            .collect(Collectors.toList());
    return "<" + String.join(separator, names) + ">";
  }

  public static String run() throws Exception {
    return heavy(new TreeMap<>(Map.of("a", 200, "b", 300, "c", 5)), " | ");
  }
}
