// kind: bug
// want: {-o=out}
// fix: exact
// about: the iterator stands for the value after an option
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class OptionValues {
  static String parse(List<String> args) {
    Map<String, String> options = new TreeMap<>();
    Iterator<String> it = args.iterator();
    while (it.hasNext()) {
      String arg = it.next();
      if (arg.startsWith("-")) {
        String value = it.toString();
        options.put(arg, value);
      }
    }
    return options.toString();
  }
  public static String run() {
    return parse(List.of("-o","out"));
  }
}
