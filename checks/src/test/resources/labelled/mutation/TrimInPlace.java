// kind: clean
// want: [a, b]
// about: Collections.replaceAll only sets elements during the loop
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;

public class TrimInPlace {
  static void normalise(List<String> words) {
    for (String word : words) {
      if (!word.equals(word.trim())) {
        Collections.replaceAll(words, word, word.trim());
      }
    }
  }

  public static String run() throws Exception {
    List<String> words = Lists.newArrayList(" a", "b ");
    normalise(words);
    return words.toString();
  }
}
