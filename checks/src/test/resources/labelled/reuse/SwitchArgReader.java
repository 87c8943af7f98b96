// kind: clean
// want: {level=3, out=x.bin, verbose=true}
// about: a flag's value is read by a second next under the same hasNext
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class SwitchArgReader {
  static Map<String, String> parse(List<String> argv) {
    Map<String, String> options = new TreeMap<>();
    for (Iterator<String> args = argv.iterator(); args.hasNext(); ) {
      switch (args.next()) {
        case "-o" -> options.put("out", args.next());
        case "-l" -> options.put("level", args.next());
        case "-v" -> options.put("verbose", "true");
        default -> throw new IllegalArgumentException("unknown option");
      }
    }
    return options;
  }

  public static String run() throws Exception {
    return parse(List.of("-o", "x.bin", "-v", "-l", "3")).toString();
  }
}
