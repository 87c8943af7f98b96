// kind: bug
// want: [b]
// fix: exact
// about: removes from the source instead of the returned copy made by addAll
import java.util.ArrayList;
import java.util.List;

public class VisibleFiles {
  final List<String> files = new ArrayList<>(List.of(".a","b",".c"));
  List<String> visible() {
    List<String> result = new ArrayList<>();
    result.addAll(files);
    for (String f : files) {
      if (f.startsWith(".")) {
        files.remove(f);
      }
    }
    return result;
  }
  public static String run() throws Exception {
    VisibleFiles o = new VisibleFiles();
    return o.visible().toString();
  }
}
