// kind: bug
// want: 3
// fix: exact
// about: Arrays.asList of a char array, for which Arrays.stream has no overload
import java.util.Arrays;

public class VowelCounter {
  private static final char[] VOWELS = {'a', 'e', 'i', 'o', 'u'};

  static int vowels(String word) {
    int count = 0;
    for (char c : word.toCharArray()) {
      if (Arrays.asList(VOWELS).contains(c)) {
        count++;
      }
    }
    return count;
  }

  public static String run() throws Exception {
    return "" + vowels("banana");
  }
}
