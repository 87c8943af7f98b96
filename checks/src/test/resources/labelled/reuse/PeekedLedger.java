// kind: bug
// want: 6 [1, 2, 3]
// fix: exact
// about: a peeking wrapper is drained and then the iterator beneath it is copied
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.Iterator;
import java.util.List;

public class PeekedLedger {

  public static String run() throws Exception {
    List<Integer> entries = List.of(1, 2, 3);
    Iterator<Integer> raw = entries.iterator();
    PeekingIterator<Integer> peeking = Iterators.peekingIterator(raw);
    int sum = 0;
    while (peeking.hasNext()) {
      sum += peeking.next();
    }
    return sum + " " + ImmutableSet.copyOf(raw);
  }
}
