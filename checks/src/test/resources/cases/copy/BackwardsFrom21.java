// release: 21
import java.util.*;

class BackwardsFrom21 {
  // returns: c b a
  static String list() {
    List<String> letters = List.of("a", "b", "c");
    // finding: [CopyBeforeTraversal] 'letters' is copied and reversed only to be read once by join() on line 11; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<String> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    return String.join(" ", reversed);
  }
}
