// kind: bug
// want: 3 [3, 1, 2]
// fix: exact
// about: array overwritten by a library call between the uses
import java.util.*;
import java.util.stream.*;

public class ArraySortedBetween {
  public static String run() {
    int[] window = {3, 1, 2};
    java.nio.IntBuffer input = java.nio.IntBuffer.wrap(new int[] {7, 8, 9});
    IntStream previous = Arrays.stream(window.clone());
    int max = previous.max().getAsInt();
    input.get(window);
    return max + " " + previous.boxed().toList();
  }
}
