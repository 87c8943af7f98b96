// kind: bug
// want: [b]
// fix: exact
// about: removes from the source instead of the returned sorted copy
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SortedVisible {
  final List<String> files = new ArrayList<>(List.of(".c","b",".a"));
  List<String> visible() {
    List<String> result = new ArrayList<>(files);
    for (String f : files) {
      if (f.startsWith(".")) {
        files.remove(f);
      }
    }
    Collections.sort(result);
    return result;
  }
  public static String run() throws Exception {
    SortedVisible o = new SortedVisible();
    return o.visible().toString();
  }
}
