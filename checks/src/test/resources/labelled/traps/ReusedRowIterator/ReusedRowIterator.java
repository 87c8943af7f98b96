// kind: bug
// want: 2 [1, 2]
// fix: exact
// about: iterator that reuses its row object, as record readers do
import java.util.*;
import java.io.*;
import com.google.common.collect.*;

public class ReusedRowIterator {
  public static String run() {
    return show(new RowReader(2));
  }

  static String show(Iterator<int[]> rows) {
    List<Integer> ids = new ArrayList<>();
    while (rows.hasNext()) ids.add(rows.next()[0]);
    int n = Iterators.size(rows);
    return n + " " + ids;
  }
}
