// kind: bug
// want: [ab.., cdef]
// fix: exact
// about: stream::iterator is given to a helper that measures and then pads
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class BannerWidths {
  private static List<String> pad(Iterable<String> lines) {
    int width = 0;
    for (String line : lines) {
      width = Math.max(width, line.length());
    }
    List<String> out = new ArrayList<>();
    for (String line : lines) {
      out.add(line + ".".repeat(width - line.length()));
    }
    return out;
  }

  public static String run() throws Exception {
    Stream<String> lines = Stream.of(" ab", "cdef ").map(String::trim);
    return pad(lines::iterator).toString();
  }
}
