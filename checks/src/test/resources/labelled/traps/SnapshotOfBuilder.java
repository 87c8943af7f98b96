// kind: clean
// want: [a, b]
// fix: exact
// about: a returned Iterable over the text that a builder held
import java.util.*;

public class SnapshotOfBuilder {
  public static String run() {
    StringBuilder buffer = new StringBuilder("a,b");
    Iterable<String> fields = fields(buffer);
    buffer.setLength(0);
    List<String> out = new ArrayList<>();
    for (String f : fields) out.add(f);
    return out.toString();
  }

  static Iterable<String> fields(StringBuilder line) {
    return Arrays.stream(line.toString().split(","))::iterator;
  }
}
