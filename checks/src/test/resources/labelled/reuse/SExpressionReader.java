// kind: clean
// want: [a, [b, c], d]
// about: a recursive parser shares one token iterator and returns at each closing bracket
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class SExpressionReader {
  static List<Object> readList(Iterator<String> tokens) {
    List<Object> items = new ArrayList<Object>();
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals(")")) {
        return items;
      }
      items.add(token.equals("(") ? readList(tokens) : token);
    }
    return items;
  }

  public static String run() throws Exception {
    Iterator<String> tokens = Arrays.asList("( a ( b c ) d )".split(" ")).iterator();
    tokens.next();
    List<Object> form = readList(tokens);
    return tokens.hasNext() ? "trailing " + readList(tokens) : form.toString();
  }
}
