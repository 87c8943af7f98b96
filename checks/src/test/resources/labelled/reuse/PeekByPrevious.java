// kind: clean
// want: [a, b]
// about: next() is undone by previous() before next() is called again
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class PeekByPrevious {
  static List<String> untilStop(ListIterator<String> tokens) {
    List<String> out = new ArrayList<>();
    while (tokens.hasNext()) {
      boolean stop = tokens.next().equals(";");
      tokens.previous();
      if (stop) {
        break;
      }
      out.add(tokens.next());
    }
    return out;
  }

  public static String run() throws Exception {
    return untilStop(List.of("a", "b", ";", "c").listIterator()).toString();
  }
}
