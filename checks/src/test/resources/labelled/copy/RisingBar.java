// kind: clean
// want: 12
// about: the filter reads a primitive field that the loop writes
import java.util.List;

public class RisingBar {
  private int bar = 2;

  void raise(List<Integer> jumps) {
    for (int jump : jumps.stream().filter(j -> j > bar).toList()) {
      bar += jump;
    }
  }

  public static String run() throws Exception {
    RisingBar contest = new RisingBar();
    contest.raise(List.of(3, 3, 1, 4));
    return "" + contest.bar;
  }
}
