// kind: clean
// want: [a, B, c]
// fix: exact
// about: a marker is dropped and protects the next token from lower-casing
import java.util.*;

public class RawMarker {
  static void normalize(List<String> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (token.equals("--raw")) {
        tokens.remove(i);
      } else {
        tokens.set(i, token.toLowerCase());
      }
    }
  }
  public static String run() throws Exception {
    List<String> t = new ArrayList<>(List.of("A","--raw","B","C"));
    normalize(t);
    return t.toString();
  }
}
