// kind: clean
// want: [a, !, b]
// fix: exact
// about: a marker is dropped and the token after it is kept as it is
import java.util.ArrayList;
import java.util.List;

public class QuotedArgument {
  static void unquote(List<String> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      // "!" protects the token that follows it
      if (tokens.get(i).equals("!")) {
        tokens.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a", "!", "!", "b"));
    unquote(l);
    return l.toString();
  }
}
