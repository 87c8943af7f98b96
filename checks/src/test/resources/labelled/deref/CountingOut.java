// kind: clean
// want: [3]
// about: remove(int) on a list of Integer is given a position computed from an element
import java.util.ArrayList;
import java.util.List;

public class CountingOut {
  static List<Integer> play(List<Integer> circle) {
    int at = 0;
    while (circle.size() > 1) {
      int step = circle.get(at % circle.size());
      at = (at + step) % circle.size();
      circle.remove(at);
    }
    return circle;
  }

  public static String run() throws Exception {
    return play(new ArrayList<>(List.of(1, 2, 3))).toString();
  }
}
