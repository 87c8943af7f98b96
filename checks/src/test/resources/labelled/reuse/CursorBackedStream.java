// kind: bug
// want: true [a, b]
// fix: exact
// about: a stream over an iterator is used twice; rebuilding it would read a spent iterator
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class CursorBackedStream {
  static String report(Iterator<String> cursor) {
    Stream<String> rows =
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(cursor, Spliterator.ORDERED), false);
    boolean valid = rows.noneMatch(String::isEmpty);
    return valid + " " + rows.toList();
  }

  public static String run() throws Exception {
    return report(List.of("a", "b").iterator());
  }
}
