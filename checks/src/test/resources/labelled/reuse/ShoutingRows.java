// kind: bug
// want: A,B A,B
// fix: open
// about: a named Iterable wraps a stored iterator in a lazy transform and is joined twice
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class ShoutingRows {
  record Shouted(Iterator<String> source) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Iterators.transform(source, String::toUpperCase);
    }
  }

  public static String run() throws Exception {
    var rows = new Shouted(List.of("a", "b").iterator());
    String screen = String.join(",", rows);
    String paper = String.join(",", rows);
    return screen + " " + paper;
  }
}
