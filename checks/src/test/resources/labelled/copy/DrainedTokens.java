// kind: waste
// want: 6
// fix: exact
// about: forEachRemaining drains a local list's iterator into a list for one loop
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class DrainedTokens {
  static int letters(String text) {
    Iterator<String> tokens = Arrays.asList(text.split(",")).iterator();
    List<String> all = new ArrayList<>();
    tokens.forEachRemaining(all::add);
    int letters = 0;
    for (String token : all) {
      letters += token.length();
    }
    return letters;
  }

  public static String run() throws Exception {
    return "" + letters("a,bb,ccc");
  }
}
