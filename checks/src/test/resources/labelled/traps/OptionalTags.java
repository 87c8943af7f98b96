// kind: bug
// want: true/false
// fix: exact
// about: a list that may be null is wrapped and filtered for null
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

public class OptionalTags {
  static boolean has(List<String> tags, String wanted) {
    return Stream.of(tags).filter(Objects::nonNull).anyMatch(tag -> tag.equals(wanted));
  }
  public static String run() throws Exception {
    return has(List.of("a"), "a") + "/" + has(null, "a");
  }
}
