// kind: bug
// want: [] [keep]
// fix: exact
// about: field is an immutable empty list until it is loaded
import java.util.*;

public class LazyTags {
  private List<String> tags = List.of();
  void load(Collection<String> stored) {
    tags = new ArrayList<>(stored);
  }
  void dropTemporary() {
    for (String tag : tags) {
      if (tag.startsWith("tmp")) {
        tags.remove(tag);
      }
    }
  }
  public static String run() throws Exception {
    LazyTags a = new LazyTags();
    LazyTags b = new LazyTags();
    b.load(List.of("tmp1","tmp2","keep"));
    a.dropTemporary();
    b.dropTemporary();
    return a.tags + " " + b.tags;
  }
}
