// kind: bug
// want: [1, 2] [10, 20]
// fix: exact
// about: the loop was meant to scale the clone
import java.util.Arrays;

public class WrongOfTwo {
  public static String run() {
    int[] base = {1, 2};
    int[] scaled = base.clone();
    for (int v : base) v *= 10;
    return Arrays.toString(base) + " " + Arrays.toString(scaled);
  }
}
