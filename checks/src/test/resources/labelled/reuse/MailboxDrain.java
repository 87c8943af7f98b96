// kind: bug
// want: 2 [x, y] fetches 1
// fix: exact
// about: the iterator comes from a call with side effects, which a fix must not repeat
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public class MailboxDrain {
  private final Deque<String> waiting = new ArrayDeque<>(List.of("x", "y"));
  private int fetches;

  private List<String> fetch() {
    fetches++;
    List<String> batch = new ArrayList<>(waiting);
    waiting.clear();
    return batch;
  }

  public static String run() throws Exception {
    var box = new MailboxDrain();
    Iterator<String> mail = box.fetch().iterator();
    int count = Iterators.size(mail);
    List<String> read = Lists.newArrayList(mail);
    return count + " " + read + " fetches " + box.fetches;
  }
}
