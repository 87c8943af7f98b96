// kind: waste
// want: 2 failed
// fix: exact
// about: size() of a collected list is concatenated, after a filter with a negated method reference
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

public class AuditCounts {
  static String summary(List<String> errors) {
    return errors.stream().filter(Predicate.not(String::isBlank)).collect(Collectors.toList()).size()
        + " failed";
  }

  public static String run() throws Exception {
    return summary(List.of("disk", " ", "net"));
  }
}
