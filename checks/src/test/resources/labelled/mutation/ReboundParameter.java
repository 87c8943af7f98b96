// kind: clean
// want: [a, a.bak, b, b.bak]
// about: the parameter is rebound to a copy after an alias of the original was taken
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class ReboundParameter {
  static List<String> withBackups(List<String> files) {
    List<String> original = files;
    files = new ArrayList<>(files);
    for (String file : original) {
      files.add(file + ".bak");
    }
    Collections.sort(files);
    return files;
  }

  public static String run() throws Exception {
    return withBackups(List.of("a", "b")).toString();
  }
}
