// kind: bug
// want: a,b
// fix: exact
// about: Iterables.isEmpty spends stream::iterator before String.join
import com.google.common.collect.Iterables;
import java.util.List;

public class RecipientsEmptyCheck {
  static String header(List<String> addresses) {
    Iterable<String> recipients = addresses.stream().distinct()::iterator;
    if (Iterables.isEmpty(recipients)) {
      return "undisclosed";
    }
    return String.join(",", recipients);
  }

  public static String run() throws Exception {
    return header(List.of("a", "b", "a"));
  }
}
