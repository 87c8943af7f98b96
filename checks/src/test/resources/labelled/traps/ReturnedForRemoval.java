// kind: bug
// want: 3 [a, b]
// fix: exact
// about: the caller removes through the iterator that is returned
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ReturnedForRemoval {
  private final List<String> names = new ArrayList<>(List.of("a", "", "b"));
  private int visits;
  private int opened;
  private Iterator<String> open() {
    opened++;
    return names.iterator();
  }
  Iterator<String> cursor() {
    Iterator<String> it = open();
    visits = Iterators.size(it);
    return it;
  }
  public static String run() {
    ReturnedForRemoval store = new ReturnedForRemoval();
    for (Iterator<String> it = store.cursor(); it.hasNext(); ) {
      if (it.next().isEmpty()) {
        it.remove();
      }
    }
    return store.visits + " " + store.names;
  }
}
