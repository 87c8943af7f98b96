// kind: bug
// want: 3 [c x 5]
// fix: exact
// about: a multiset entry is live, and counts zero after its removal; arguable
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;

public class RareWords {
  static int prune(Multiset<String> words) {
    int dropped = 0;
    for (Multiset.Entry<String> e : words.entrySet()) {
      if (e.getCount() < 3) {
        words.remove(e.getElement(), e.getCount());
        dropped += e.getCount();
      }
    }
    return dropped;
  }
  public static String run() throws Exception {
    Multiset<String> m = LinkedHashMultiset.create();
    m.add("a", 1);
    m.add("b", 2);
    m.add("c", 5);
    return prune(m) + " " + m;
  }
}
