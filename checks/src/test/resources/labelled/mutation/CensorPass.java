// kind: clean
// want: [***, ok, fine]
// about: List.set and Collections.swap in a for-each are not structural
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class CensorPass {

  public static String run() throws Exception {
    List<String> words = new ArrayList<>(List.of("ok", "darn", "fine"));
    int at = 0;
    for (String word : words) {
      if (word.equals("darn")) {
        words.set(at, "***");
        Collections.swap(words, 0, at);
      }
      at++;
    }
    return words.toString();
  }
}
