// kind: bug
// want: [1, 3]
// fix: exact
// about: a loop over Lists.reverse removes from the forward list
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

public class ReverseHistory {
  static void dropEven(List<Integer> revisions) {
    for (Integer revision : Lists.reverse(revisions)) {
      if (revision % 2 == 0) {
        revisions.remove(revision);
      }
    }
  }

  public static String run() throws Exception {
    List<Integer> revisions = new ArrayList<>(List.of(1, 2, 3, 4));
    dropEven(revisions);
    return revisions.toString();
  }
}
