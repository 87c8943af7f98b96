// kind: bug
// want: 3 [A, B, C]
// fix: exact
// about: mapMulti takes its element type from the variable
import java.util.List;
import java.util.stream.Stream;

public class MultiWords {
  static String words(List<String> lines) {
    Stream<String> words = lines.stream().mapMulti((line, sink) -> {
      for (String word : line.split(" ")) {
        sink.accept(word);
      }
    });
    long n = words.count();
    return n + " " + words.map(String::toUpperCase).toList();
  }

  public static String run() throws Exception {
    return String.valueOf(words(List.of("a b", "c")));
  }
}
