// kind: clean
// want: [4, 7]
// about: the index step is zero on the turn that removed
import java.util.ArrayList;
import java.util.List;

public class ExtentCompactor {
  static int dropEmpty(List<Integer> extents) {
    int dropped = 0;
    int step;
    for (int i = 0; i < extents.size(); i += step) {
      step = 1;
      if (extents.get(i) == 0) {
        extents.remove(i);
        dropped++;
        step = 0;
      }
    }
    return dropped;
  }

  public static String run() throws Exception {
    List<Integer> extents = new ArrayList<>(List.of(0, 0, 4, 0, 0, 7));
    dropEmpty(extents);
    return extents.toString();
  }
}
