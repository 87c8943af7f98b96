// kind: clean
// want: 0
// fix: exact
// about: a nullable list is counted through a null filter
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

public class GivenLists {
  static long given(List<String> filter) {
    return Stream.of(filter).filter(Objects::nonNull).count();
  }
  public static String run() {
    return "" + given(null);
  }
}
