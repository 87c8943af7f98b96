// kind: bug
// want: [a, b] welcomed 2
// fix: exact
// about: the caller's filter reads what the first pass of the callee writes
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

public class NewSignups {
  static final Set<String> members = new TreeSet<>();
  static final List<String> mails = new ArrayList<>();
  static String enrol(Stream<String> newcomers) {
    newcomers.forEach(n -> {
      members.add(n);
      mails.add(n);
    });
    return mails + " welcomed " + newcomers.count();
  }
  public static String run() throws Exception {
    return enrol(Stream.of("a", "b", "a").filter(n -> !members.contains(n)));
  }
}
