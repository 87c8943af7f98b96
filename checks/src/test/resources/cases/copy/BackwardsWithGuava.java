import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

class BackwardsWithGuava {
  // returns: c b a
  static String list() {
    List<String> letters = ImmutableList.of("a", "b", "c");
    // finding: [CopyBeforeTraversal] 'letters' is copied and reversed only to be read once by join() on line 13; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<String> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    return String.join(" ", reversed);
  }
}
