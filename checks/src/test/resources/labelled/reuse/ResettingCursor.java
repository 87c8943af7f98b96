// kind: clean
// want: [0, 1] [0, 1]
// about: an Iterable returns itself as the iterator but resets its position first
import com.google.common.collect.Lists;
import java.util.Iterator;

public class ResettingCursor {
  static final class Slots implements Iterable<Integer>, Iterator<Integer> {
    private int at;

    @Override
    public Iterator<Integer> iterator() {
      at = 0;
      return this;
    }

    @Override
    public boolean hasNext() {
      return at < 2;
    }

    @Override
    public Integer next() {
      return at++;
    }
  }

  public static String run() throws Exception {
    Iterable<Integer> slots = new Slots();
    return Lists.newArrayList(slots) + " " + Lists.newArrayList(slots);
  }
}
