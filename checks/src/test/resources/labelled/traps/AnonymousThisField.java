// kind: bug
// want: [a, b]
// fix: exact
// about: anonymous Iterable over a stream of this.items
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

public class AnonymousThisField {
  private final List<String> items = List.of("a", "", "b");
  Iterable<String> filled() {
    Stream<String> filled = this.items.stream().filter(s -> !s.isEmpty());
    return new Iterable<String>() {
      @Override
      public Iterator<String> iterator() {
        return filled.iterator();
      }
    };
  }
  public static String run() {
    Iterable<String> view = new AnonymousThisField().filled();
    view.forEach(Objects::requireNonNull);
    return Lists.newArrayList(view).toString();
  }
}
