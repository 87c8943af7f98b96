// kind: bug
// want: 9
// fix: exact
// about: the sides of = are swapped, and the running maximum is a returned parameter

public class RecordHigh {
  static int newRecord(int[] jumps, int record) {
    for (int jump : jumps) {
      if (jump > record) {
        jump = record;
      }
    }
    return record;
  }

  public static String run() throws Exception {
    return "" + newRecord(new int[] {3, 9}, 5);
  }
}
