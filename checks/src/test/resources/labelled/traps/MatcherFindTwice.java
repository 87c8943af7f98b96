// kind: bug
// want: 2 [12, 7]
// fix: exact
// about: a stream of matchers; each use calls find()
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

public class MatcherFindTwice {
  static final Pattern NUMBER = Pattern.compile("\\d+");
  static String numbers(List<String> lines) {
    Stream<Matcher> matchers = lines.stream().map(NUMBER::matcher);
    long hits = matchers.filter(Matcher::find).count();
    return hits + " " + matchers.filter(Matcher::find).map(Matcher::group).toList();
  }

  public static String run() throws Exception {
    return String.valueOf(numbers(List.of("a12", "none", "b7")));
  }
}
