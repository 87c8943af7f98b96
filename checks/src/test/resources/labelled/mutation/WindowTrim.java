// kind: clean
// want: [b] [a, b, d]
// about: a subList is changed through itself and stays valid
import java.util.ArrayList;
import java.util.List;

public class WindowTrim {

  public static String run() throws Exception {
    List<String> rows = new ArrayList<>(List.of("a", "b", "c", "d"));
    List<String> window = rows.subList(1, 3);
    window.remove("c");
    rows.set(0, "a");
    return window + " " + rows;
  }
}
