// kind: clean
// want: [-e, file]
// fix: exact
// about: the word after -e is a pattern, whatever it is
import java.util.*;

public class SkipOptionValue {
  public static String run() {
    List<String> args = new ArrayList<>(List.of("-e", "-e", "file"));
    for (int i = 0; i < args.size(); i++) {
      switch (args.get(i)) {
        case "-e" -> args.remove(i); // keep its operand as a plain word
        default -> {}
      }
    }
    return args.toString();
  }
}
