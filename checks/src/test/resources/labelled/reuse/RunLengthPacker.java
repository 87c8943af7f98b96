// kind: clean
// want: a2b1c3
// about: an inner loop over the same peeking iterator takes one run at a time
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.PeekingIterator;
import java.util.List;

public class RunLengthPacker {
  static String pack(List<Character> symbols) {
    PeekingIterator<Character> it = Iterators.peekingIterator(symbols.iterator());
    StringBuilder packed = new StringBuilder();
    while (it.hasNext()) {
      char symbol = it.next();
      int count = 1;
      while (it.hasNext() && it.peek() == symbol) {
        it.next();
        count++;
      }
      packed.append(symbol).append(count);
    }
    return packed.toString();
  }

  public static String run() throws Exception {
    return pack(Lists.charactersOf("aabccc"));
  }
}
