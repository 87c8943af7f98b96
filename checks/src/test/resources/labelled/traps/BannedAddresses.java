// kind: bug
// want: 1
// fix: exact
// about: a set of unsigned addresses is asked for a signed int; the intent is arguable
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class BannedAddresses {
  static int banned(int[] packedAddresses, List<Integer> bans) {
    Set<Long> banned = new HashSet<>();
    for (int ban : bans) {
      banned.add(Integer.toUnsignedLong(ban));
    }
    int n = 0;
    for (int address : packedAddresses) {
      if (banned.contains(address)) {
        n++;
      }
    }
    return n;
  }

  public static String run() throws Exception {
    return "" + banned(new int[] {0xC0A80001}, List.of(0xC0A80001));
  }
}
