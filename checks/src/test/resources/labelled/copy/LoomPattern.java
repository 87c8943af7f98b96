// kind: waste
// want: 4
// fix: exact
// about: each row of a two-dimensional array is cloned for the inner loop

public class LoomPattern {
  static int raised(boolean[][] draft) {
    int count = 0;
    for (boolean[] row : draft) {
      for (boolean up : row.clone()) {
        if (up) count++;
      }
    }
    return count;
  }

  public static String run() throws Exception {
    return String.valueOf(raised(new boolean[][] {{true, false, true}, {true, true}}));
  }
}
