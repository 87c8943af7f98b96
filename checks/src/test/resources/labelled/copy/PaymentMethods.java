// kind: clean
// want: 2
// about: toCollection with a case-insensitive TreeSet removes repeats before size()
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class PaymentMethods {
  static int kinds(List<String> methods) {
    return methods.stream()
        .map(String::trim)
        .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)))
        .size();
  }

  public static String run() throws Exception {
    return String.valueOf(kinds(List.of("Card", "card ", "cash")));
  }
}
