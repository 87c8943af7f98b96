// kind: clean
// want: 6 3
// about: an Iterable stores its latest iterator in a field but makes a new one on every call
import java.util.Iterator;
import java.util.List;

public class RepeatableRange {
  static final class Tracked implements Iterable<Integer> {
    private final List<Integer> values;
    private Iterator<Integer> active;

    Tracked(List<Integer> values) {
      this.values = values;
    }

    @Override
    public Iterator<Integer> iterator() {
      active = values.iterator();
      return active;
    }

    boolean midway() {
      return active != null && active.hasNext();
    }
  }

  public static String run() throws Exception {
    Tracked range = new Tracked(List.of(1, 2, 3));
    int sum = 0;
    for (int value : range) sum += value;
    int max = 0;
    for (int value : range) max = Math.max(max, value);
    return range.midway() ? "unfinished" : sum + " " + max;
  }
}
