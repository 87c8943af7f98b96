// kind: clean
// want: ab/0
// about: the source is cleared between the copy and its one loop
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SwapBuffers {
  private final List<String> pending = new ArrayList<>();

  String flush() {
    List<String> batch = new ArrayList<>(pending);
    pending.clear();
    StringBuilder out = new StringBuilder();
    for (String item : batch) {
      out.append(item);
    }
    return out.toString();
  }

  public static String run() throws Exception {
    SwapBuffers buffer = new SwapBuffers();
    Collections.addAll(buffer.pending, "a", "b");
    return buffer.flush() + "/" + buffer.pending.size();
  }
}
