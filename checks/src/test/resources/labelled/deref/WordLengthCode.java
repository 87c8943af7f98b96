// kind: clean
// want: 31
// about: chars() feeds an inner count, and the resulting ints are appended as numbers
import java.util.List;

public class WordLengthCode {
  static String vowelCounts(List<String> words) {
    StringBuilder out = new StringBuilder();
    words.stream()
        .mapToInt(word -> (int) word.chars().filter(c -> "aeiou".indexOf(c) >= 0).count())
        .forEach(out::append);
    return out.toString();
  }

  public static String run() throws Exception {
    return vowelCounts(List.of("banana", "fig"));
  }
}
