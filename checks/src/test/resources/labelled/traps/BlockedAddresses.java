// kind: bug
// want: 1
// fix: exact
// about: the set holds unsigned values made by a helper
import java.util.HashSet;
import java.util.Set;

public class BlockedAddresses {
  private final Set<Long> blocked = new HashSet<>();
  private static long key(int address) {
    return address & 0xFFFFFFFFL;
  }
  void block(int address) {
    blocked.add(key(address));
  }
  int hits(int[] addresses) {
    int n = 0;
    for (int a : addresses) {
      if (blocked.contains(a)) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    BlockedAddresses b = new BlockedAddresses();
    b.block(0xC0A80001);
    return "" + b.hits(new int[] {0xC0A80001, 1});
  }
}
