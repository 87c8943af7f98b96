// kind: bug
// want: [host=a, port=1]
// fix: exact
// about: the second next() of a key and value pair is missing
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OptionPairs {
  static List<String> pairs(List<String> args) {
    List<String> out = new ArrayList<>();
    Iterator<String> it = args.iterator();
    while (it.hasNext()) {
      String key = it.next();
      out.add(key + "=" + it);
    }
    return out;
  }

  public static String run() throws Exception {
    return pairs(List.of("host", "a", "port", "1")).toString();
  }
}
