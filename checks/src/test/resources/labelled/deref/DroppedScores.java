// kind: bug
// want: [30]
// fix: exact
// about: an Integer that came from indexOf is passed to remove(Object)
import java.util.ArrayList;
import java.util.List;

public class DroppedScores {
  static void drop(List<Integer> scores, List<Integer> disputed) {
    for (Integer score : disputed) {
      Integer position = scores.indexOf(score);
      if (position >= 0) {
        scores.remove(position);
      }
    }
  }

  public static String run() throws Exception {
    List<Integer> scores = new ArrayList<>(List.of(10, 20, 30));
    drop(scores, List.of(20, 10, 99));
    return scores.toString();
  }
}
