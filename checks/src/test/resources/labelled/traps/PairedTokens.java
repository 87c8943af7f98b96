// kind: bug
// want: a=1;b=2;
// fix: exact
// about: the iterator stands for the second of a pair
import java.util.Iterator;
import java.util.List;

public class PairedTokens {
  static String pairs(List<String> flat) {
    StringBuilder out = new StringBuilder();
    Iterator<String> it = flat.iterator();
    while (it.hasNext()) {
      String key = it.next();
      out.append(key);
      out.append('=');
      out.append(it);
      out.append(';');
    }
    return out.toString();
  }
  public static String run() {
    return pairs(List.of("a","1","b","2"));
  }
}
