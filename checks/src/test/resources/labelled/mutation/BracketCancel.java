// kind: clean
// want: [x]
// about: the index restarts after each removal
import com.google.common.collect.Lists;
import java.util.List;

public class BracketCancel {
  static void cancelPairs(List<String> tokens) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).equals("(") && tokens.get(i + 1).equals(")")) {
        tokens.remove(i);
        tokens.remove(i);
        i = -1;
      }
    }
  }

  public static String run() throws Exception {
    List<String> tokens = Lists.newArrayList("(", "(", ")", ")", "x");
    cancelPairs(tokens);
    return tokens.toString();
  }
}
