// kind: bug
// want: [x, y]
// fix: exact
// about: one switch arm steps the index back after removing and the other forgets to
import java.util.ArrayList;
import java.util.List;

public class TokenSweep {

  public static String run() throws Exception {
    List<String> tokens = new ArrayList<>(List.of("_", "_", "x", ";", ";", "y"));
    for (int i = 0; i < tokens.size(); i++) {
      switch (tokens.get(i)) {
        case "_" -> tokens.remove(i--);
        case ";" -> tokens.remove(i);
        default -> {}
      }
    }
    return tokens.toString();
  }
}
