// kind: clean
// want: [1, 2, 3, 4, 9]
// about: a merge of two peeking iterators is followed by draining both tails
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.ArrayList;
import java.util.List;

public class SortedZipper {

  public static String run() throws Exception {
    PeekingIterator<Integer> left = Iterators.peekingIterator(List.of(1, 4, 9).iterator());
    PeekingIterator<Integer> right = Iterators.peekingIterator(List.of(2, 3).iterator());
    List<Integer> out = new ArrayList<>();
    while (left.hasNext() && right.hasNext()) {
      out.add(left.peek() <= right.peek() ? left.next() : right.next());
    }
    Iterators.addAll(out, left);
    Iterators.addAll(out, right);
    return out.toString();
  }
}
