// kind: clean
// want: [From: a, To: b] [hi, bye]
// about: one helper stops at the blank line and another drains the rest
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class MimeSplitter {
  private static List<String> readHeaders(Iterator<String> lines) {
    List<String> headers = new ArrayList<>();
    boolean inHeaders = true;
    while (inHeaders && lines.hasNext()) {
      String line = lines.next();
      inHeaders = !line.isEmpty();
      if (inHeaders) headers.add(line);
    }
    return headers;
  }

  static String parse(List<String> message) {
    Iterator<String> lines = message.iterator();
    List<String> headers = readHeaders(lines);
    return headers + " " + ImmutableList.copyOf(lines);
  }

  public static String run() throws Exception {
    return parse(List.of("From: a", "To: b", "", "hi", "bye"));
  }
}
