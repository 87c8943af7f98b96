// kind: clean
// want: [2, 1]
// about: the for-each variable walks up a chain in a for header's update clause
import java.util.ArrayList;
import java.util.List;

public class CauseDepths {
  record Failure(String message, Failure cause) {}

  static List<Integer> depths(List<Failure> failures) {
    List<Integer> depths = new ArrayList<>();
    for (Failure failure : failures) {
      int depth = 0;
      for (; failure != null; failure = failure.cause()) {
        depth++;
      }
      depths.add(depth);
    }
    return depths;
  }

  public static String run() throws Exception {
    Failure root = new Failure("disk", null);
    return depths(List.of(new Failure("save", root), root)).toString();
  }
}
