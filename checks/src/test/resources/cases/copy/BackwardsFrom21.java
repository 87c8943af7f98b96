// release: 21
import java.util.*;

class BackwardsFrom21 {
  // returns: c b a
  static String list() {
    List<String> letters = List.of("a", "b", "c");
    // finding
    List<String> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    return String.join(" ", reversed);
  }
}
