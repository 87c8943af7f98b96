// kind: clean
// want: ab ab
// about: an Iterable over an iterator fills a cache on first use and so can be repeated
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class BufferedReplay {
  static final class Replay<T> implements Iterable<T> {
    private final Iterator<T> source;
    private final List<T> seen = new ArrayList<>();

    Replay(Iterator<T> source) {
      this.source = source;
    }

    @Override
    public Iterator<T> iterator() {
      while (source.hasNext()) {
        seen.add(source.next());
      }
      return seen.iterator();
    }
  }

  public static String run() throws Exception {
    Replay<String> replay = new Replay<>(List.of("a", "b").iterator());
    return String.join("", replay) + " " + String.join("", replay);
  }
}
