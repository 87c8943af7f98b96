// kind: clean
// want: [id] [r1, r2]
// about: an iterator goes to a callback that cannot be seen into and is then drained
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

public class OpaqueHeaderHook {
  static List<String> parse(Iterator<String> lines, Consumer<Iterator<String>> headerReader) {
    headerReader.accept(lines);
    return Lists.newArrayList(lines);
  }

  public static String run() throws Exception {
    List<String> header = new ArrayList<>();
    List<String> rows = parse(List.of("id", "r1", "r2").iterator(), it -> header.add(it.next()));
    return header + " " + rows;
  }
}
