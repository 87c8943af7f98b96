// kind: clean
// want: [0, 1]
// fix: exact
// about: the returned Iterable reads a field that later changes
import java.util.*;
import java.util.stream.*;
import com.google.common.collect.*;

public class ReturnedFieldPage {
  public static String run() {
    ReturnedFieldPage pager = new ReturnedFieldPage();
    Iterable<Integer> page = pager.page();
    pager.advance();
    return Lists.newArrayList(page).toString();
  }

  private int offset;

  Iterable<Integer> page() {
    return IntStream.range(offset, offset + 2).boxed()::iterator;
  }

  void advance() {
    offset += 2;
  }
}
