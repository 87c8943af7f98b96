// kind: clean
// want: a2b1
// about: an inner loop takes equal neighbours from the outer loop's peeking iterator
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.List;

public class RunLengthGroups {
  static String encode(List<String> symbols) {
    PeekingIterator<String> it = Iterators.peekingIterator(symbols.iterator());
    StringBuilder out = new StringBuilder();
    while (it.hasNext()) {
      String symbol = it.next();
      int run = 1;
      while (it.hasNext() && it.peek().equals(symbol)) {
        it.next();
        run++;
      }
      out.append(symbol).append(run);
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return encode(List.of("a", "a", "b"));
  }
}
