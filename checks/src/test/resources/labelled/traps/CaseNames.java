// kind: bug
// want: 1 of 1
// fix: exact
// about: a variable of an earlier case has the name of the lambda parameter
import java.util.List;
import java.util.stream.Stream;

public class CaseNames {
  static String describe(List<String> words, int mode) {
    Stream<String> longOnes = words.stream().filter(word -> word.length() > 1);
    long total = longOnes.count();
    switch (mode) {
      case 0:
        String word = words.get(0);
        return word;
      default:
        return longOnes.distinct().count() + " of " + total;
    }
  }
  public static String run() throws Exception {
    return describe(List.of("a", "bb"), 1);
  }
}
