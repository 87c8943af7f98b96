// kind: clean
// want: 5
// about: the write to the for-each variable is read only by an inner loop's condition
public class HalvingSteps {
  static int steps(int[] sizes) {
    int steps = 0;
    for (int size : sizes) {
      while (size > 1) {
        steps++;
        size /= 2;
      }
    }
    return steps;
  }

  public static String run() throws Exception {
    return "" + steps(new int[] {8, 4});
  }
}
