// kind: clean
// want: [h1, h2] [b1, b2]
// about: a labelled break inside a switch stops the first loop and the second resumes
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

public class MimeSections {

  public static String run() throws Exception {
    var lines = List.of("h1", "h2", "--", "b1", "b2").iterator();
    List<String> head = new ArrayList<>();
    scan:
    while (lines.hasNext()) {
      String line = lines.next();
      switch (line) {
        case "--":
          break scan;
        default:
          head.add(line);
      }
    }
    return head + " " + ImmutableList.copyOf(lines);
  }
}
