// kind: clean
// want: 2 [a, b] 2
// about: method references on a collection give fresh streams and iterators
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class FreshByReference {

  public static String run() throws Exception {
    Set<String> tags = new TreeSet<>(List.of("b", "a"));
    Supplier<Stream<String>> streams = tags::stream;
    Iterable<String> view = tags::iterator;
    return streams.get().count()
        + " "
        + streams.get().filter(tag -> Iterables.contains(view, tag)).toList()
        + " "
        + Iterables.size(view);
  }
}
