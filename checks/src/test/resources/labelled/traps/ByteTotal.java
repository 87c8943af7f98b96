// kind: bug
// want: 6
// fix: exact
// about: the sides of += are swapped, and the total is a long

public class ByteTotal {
  static long total(int[] sizes) {
    long total = 0;
    for (int size : sizes) {
      size += total;
    }
    return total;
  }

  public static String run() throws Exception {
    return "" + total(new int[] {1, 2, 3});
  }
}
