// kind: bug
// want: Failed: 2 of 3
// fix: exact
// about: count() is missing
import java.util.List;

public class StreamForgotCount {
  public static String run() {
    List<Integer> marks = List.of(10, 20, 90);
    return "Failed: " + marks.stream().filter(m -> m < 50) + " of " + marks.size();
  }
}
