// kind: clean
// want: [bb]
// about: the map comes from Collectors.toConcurrentMap
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

public class CollectedConcurrent {
  static Set<String> longWords(List<String> words) {
    Map<String, Integer> lengths =
        words.stream().distinct().collect(Collectors.toConcurrentMap(word -> word, String::length));
    for (String word : lengths.keySet()) {
      if (word.length() < 2) {
        lengths.remove(word);
      }
    }
    return lengths.keySet();
  }

  public static String run() throws Exception {
    return longWords(List.of("a", "bb", "c")).toString();
  }
}
