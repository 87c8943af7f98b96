// kind: bug
// want: 2/5
// fix: exact
// about: the chars() of a string are counted twice
import java.util.stream.IntStream;

public class VowelShare {
  static String share(String word) {
    IntStream letters = word.chars();
    long vowels = letters.filter(c -> "aeiou".indexOf(c) >= 0).count();
    return vowels + "/" + letters.count();
  }

  public static String run() throws Exception {
    return share("hello");
  }
}
