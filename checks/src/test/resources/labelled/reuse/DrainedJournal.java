// kind: bug
// want: last=e3 all=[e1, e2, e3]
// fix: exact
// about: the iterator comes from a call with a side effect, so it cannot be taken twice
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class DrainedJournal {
  private List<String> events = new ArrayList<>();

  private Iterator<String> takeEvents() {
    List<String> taken = events;
    events = new ArrayList<>();
    return taken.iterator();
  }

  String checkpoint() {
    Iterator<String> batch = takeEvents();
    String last = Iterators.getLast(batch, "none");
    List<String> all = Lists.newArrayList(batch);
    return "last=" + last + " all=" + all;
  }

  public static String run() throws Exception {
    DrainedJournal journal = new DrainedJournal();
    journal.events.addAll(List.of("e1", "e2", "e3"));
    return journal.checkpoint();
  }
}
