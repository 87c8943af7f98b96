// kind: clean
// want: 2
// about: Arrays.asList of two ints makes a coordinate key for a set of lists
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class GridVisits {
  static int distinctCells(List<int[]> steps) {
    Set<List<Integer>> visited = new HashSet<>();
    int fresh = 0;
    for (int[] step : steps) {
      if (step.length == 2 && !visited.contains(Arrays.asList(step[0], step[1]))) {
        visited.add(Arrays.asList(step[0], step[1]));
        fresh++;
      }
    }
    return fresh;
  }

  public static String run() throws Exception {
    return "" + distinctCells(List.of(new int[] {0, 1}, new int[] {0, 1}, new int[] {2, 2}));
  }
}
