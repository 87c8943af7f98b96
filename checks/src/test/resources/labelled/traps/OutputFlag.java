// kind: bug
// want: out/a.txt
// fix: exact
// about: the value after a flag lacks its next()
import java.util.Iterator;
import java.util.List;

public class OutputFlag {
  static String target(List<String> args) {
    String target = "";
    for (Iterator<String> it = args.iterator(); it.hasNext(); ) {
      String arg = it.next();
      if (arg.equals("-o")) {
        target = "out/" + it;
      }
    }
    return target;
  }

  public static String run() throws Exception {
    return target(List.of("-v", "-o", "a.txt"));
  }
}
