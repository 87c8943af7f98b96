// kind: clean
// want: [true, false, true]
// about: a null guard lets the stream be consumed on only one turn of the loop
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class TagMemoizer {
  static List<Boolean> known(List<String> queries, Stream<String> catalogue) {
    Set<String> loaded = null;
    List<Boolean> answers = new ArrayList<>();
    for (String query : queries) {
      if (loaded == null) {
        loaded = catalogue.collect(Collectors.toSet());
      }
      answers.add(loaded.contains(query));
    }
    return answers;
  }

  public static String run() throws Exception {
    return known(List.of("red", "tall", "blue"), Stream.of("blue", "red")).toString();
  }
}
