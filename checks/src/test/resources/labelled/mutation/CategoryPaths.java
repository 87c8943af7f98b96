// kind: bug
// want: >a>b>c
// fix: exact
// about: computeIfAbsent takes a method reference that calls back into the lookup
import java.util.HashMap;
import java.util.Map;

public class CategoryPaths {
  private final Map<String, String> labels = new HashMap<>();

  String label(String path) {
    return labels.computeIfAbsent(path, this::build);
  }

  private String build(String path) {
    int cut = path.lastIndexOf('/');
    return (cut < 0 ? "" : label(path.substring(0, cut))) + ">" + path.substring(cut + 1);
  }

  public static String run() throws Exception {
    return new CategoryPaths().label("a/b/c");
  }
}
