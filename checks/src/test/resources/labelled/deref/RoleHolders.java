// kind: bug
// want: [al]
// fix: exact
// about: an anonymous predicate in a filter compares an entry's String value with ==
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

public class RoleHolders {
  static List<String> holders(Map<String, String> roles, String role) {
    return roles.entrySet().stream()
        .filter(
            new Predicate<Map.Entry<String, String>>() {
              @Override
              public boolean test(Map.Entry<String, String> entry) {
                return entry.getValue() == role;
              }
            })
        .map(Map.Entry::getKey)
        .toList();
  }

  public static String run() throws Exception {
    return holders(Map.of("al", "admin", "bo", "guest"), "ADMIN".toLowerCase(Locale.ROOT)).toString();
  }
}
