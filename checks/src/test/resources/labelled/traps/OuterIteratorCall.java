// kind: bug
// want: 2 ab
// fix: exact
// about: the stored iterator comes from the outer class's own iterator()
import java.util.Iterator;
import java.util.List;

public class OuterIteratorCall {
  private final List<String> tracks = List.of("a", "b");
  public Iterator<String> iterator() {
    return tracks.iterator();
  }
  String play() {
    Iterator<String> it = iterator();
    Iterable<String> view = new Iterable<>() {
      @Override
      public Iterator<String> iterator() {
        return it;
      }
    };
    int n = 0;
    for (String track : view) {
      n++;
    }
    StringBuilder out = new StringBuilder();
    for (String track : view) {
      out.append(track);
    }
    return n + " " + out;
  }

  public static String run() throws Exception {
    return String.valueOf(new OuterIteratorCall().play());
  }
}
