// kind: clean
// want: [-e, x][-e, file, x]
// fix: exact
// about: removes a flag and reads the value that moved up
import java.util.*;

public class OptionValue {
  public static String run() {
    List<String> args = new ArrayList<>(List.of("-e", "-e", "file", "-e", "x"));
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i).equals("-e")) {
        args.remove(i);
        patterns.add(args.get(i));
      }
    }
    return patterns + "" + args;
  }
}
