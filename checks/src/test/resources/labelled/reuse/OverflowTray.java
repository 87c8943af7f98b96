// kind: clean
// want: [a, b] [c, d, e]
// about: a helper takes a bounded batch and the caller drains what is left
import com.google.common.base.Splitter;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OverflowTray {
  private static <T> List<T> take(Iterator<T> source, int most) {
    List<T> batch = new ArrayList<>();
    while (source.hasNext()) {
      batch.add(source.next());
      if (batch.size() == most) {
        break;
      }
    }
    return batch;
  }

  public static String run() throws Exception {
    Iterator<String> sheets = Splitter.on(',').split("a,b,c,d,e").iterator();
    List<String> tray = take(sheets, 2);
    return tray + " " + Iterators.toString(sheets);
  }
}
