// kind: clean
// want: end: a,b
// about: an iterator is partly drained to a list, and is advanced again before the list is joined
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class TrailerTokens {
  static String parse(Iterator<String> tokens, int count) {
    List<String> fields = new ArrayList<>();
    while (tokens.hasNext() && count-- > 0) {
      fields.add(tokens.next());
    }
    String trailer = tokens.hasNext() ? tokens.next() : "";
    return trailer + ": " + String.join(",", fields);
  }

  public static String run() throws Exception {
    return parse(List.of("a", "b", "end").iterator(), 2);
  }
}
