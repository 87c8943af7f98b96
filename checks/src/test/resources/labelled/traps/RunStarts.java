// kind: bug
// want: [1, 7]
// fix: exact
// about: keeps the first day of each run; the test reads the live set
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class RunStarts {
  static void keepFirstDayOfEachRun(Set<Integer> days) {
    for (Integer day : days) {
      if (days.contains(day - 1)) {
        days.remove(day);
      }
    }
  }
  public static String run() throws Exception {
    Set<Integer> s = new TreeSet<>(List.of(1, 2, 3, 7, 8));
    keepFirstDayOfEachRun(s);
    return s.toString();
  }
}
