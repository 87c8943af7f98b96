// kind: bug
// want: [bb]
// fix: exact
// about: void helper drops two stages of its parameter
import java.util.*;
import java.util.stream.*;

public class DropInVoidHelper {
  public static String run() {
    Stream<String> words = Stream.of("a", "bb", "bb");
    clean(words);
    return words.toList().toString();
  }

  private static void clean(Stream<String> words) {
    words.filter(w -> w.length() > 1);
    words.distinct();
  }
}
