// kind: bug
// want: 2
// fix: exact
// about: unsigned shorts are keys, and one lookup lacks the mask
import java.util.HashMap;
import java.util.Map;

public class PortTally {
  static int most(short[] ports) {
    Map<Integer, Integer> hits = new HashMap<>();
    int most = 0;
    for (short port : ports) {
      int n = hits.getOrDefault(port, 0) + 1;
      hits.put(port & 0xFFFF, n);
      most = Math.max(most, n);
    }
    return most;
  }
  public static String run() {
    return "" + most(new short[] {(short) 50000, (short) 50000});
  }
}
