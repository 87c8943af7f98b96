// kind: clean
// want: 2
// fix: exact
// about: counts pairs in a sorted list, leaving one sock of each pair
import java.util.*;

public class Socks {
  public static String run() {
    List<String> socks = new ArrayList<>(List.of("red", "red", "red", "red", "tan"));
    int pairs = 0;
    for (int i = 0; i < socks.size() - 1; i++) {
      if (socks.get(i).equals(socks.get(i + 1))) {
        socks.remove(i);
        pairs++;
      }
    }
    return "" + pairs;
  }
}
