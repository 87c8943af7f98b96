// kind: bug
// want: [60, 70, 90]
// fix: exact
// about: the threshold is computed from the live list
import java.util.ArrayList;
import java.util.List;

public class BelowAverage {
  static double average(List<Integer> scores) {
    double sum = 0;
    for (int s : scores) {
      sum += s;
    }
    return sum / scores.size();
  }
  static void dropBelowAverage(List<Integer> scores) {
    for (Integer score : scores) {
      if (score < average(scores)) {
        scores.remove(score);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> l = new ArrayList<>(List.of(10, 60, 70, 90));
    dropBelowAverage(l);
    return l.toString();
  }
}
