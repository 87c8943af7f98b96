// kind: bug
// want: 1
// fix: exact
// about: unsigned addresses are stored as longs and looked up as ints
import java.util.HashSet;
import java.util.Set;

public class BlockedHosts {
  static int count(int[] banned, int[] seen) {
    Set<Long> blocked = new HashSet<>();
    for (int b : banned) {
      blocked.add(Integer.toUnsignedLong(b));
    }
    int n = 0;
    for (int address : seen) {
      if (blocked.contains(address)) {
        n++;
      }
    }
    return n;
  }
  public static String run() {
    return "" + count(new int[] {0xC0A80001}, new int[] {0xC0A80001, 5});
  }
}
