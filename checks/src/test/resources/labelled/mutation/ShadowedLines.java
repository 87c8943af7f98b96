// kind: clean
// want: [A, B]
// about: a local that shadows the field is visited while this.field grows
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class ShadowedLines {
  private final List<String> lines = new ArrayList<>();

  void load(String text) {
    List<String> lines = Arrays.asList(text.split(","));
    for (String line : lines) {
      this.lines.add(line.toUpperCase());
    }
  }

  public static String run() throws Exception {
    ShadowedLines buffer = new ShadowedLines();
    buffer.load("a,b");
    return buffer.lines.toString();
  }
}
