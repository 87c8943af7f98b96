// kind: clean
// want: 16.0
// fix: exact
// about: only the one lowest object is dropped
import java.util.*;

public class LowestJudge {
  public static String run() {
    List<Double> scores = List.of(7.0, 7.0, 9.0);
    Double lowest = Collections.min(scores);
    double sum = 0;
    for (Double score : scores) {
      sum += score == lowest ? 0 : score;
    }
    return "" + sum;
  }
}
