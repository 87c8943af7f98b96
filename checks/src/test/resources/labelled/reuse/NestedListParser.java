// kind: clean
// want: [a, [b, c], d]
// about: a recursive parser shares its iterator with the calls that it makes
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class NestedListParser {
  static List<Object> parse(Iterator<String> tokens) {
    List<Object> items = new ArrayList<>();
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals(")")) {
        return items;
      }
      items.add(token.equals("(") ? parse(tokens) : token);
    }
    return items;
  }

  public static String run() throws Exception {
    return parse(Splitter.on(' ').split("a ( b c ) d").iterator()).toString();
  }
}
