// kind: clean
// want: [1, 125, 2]
// fix: exact
// about: byte unstuffing on a list of ints, with the DLE marker
import java.util.ArrayList;
import java.util.List;

public class ByteUnstuffing {
  private static final int DLE = 125;
  static void unstuff(List<Integer> frame) {
    for (int i = 0; i < frame.size(); i++) {
      if (frame.get(i) == DLE) {
        frame.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> l = new ArrayList<>(List.of(1, 125, 125, 2));
    unstuff(l);
    return l.toString();
  }
}
