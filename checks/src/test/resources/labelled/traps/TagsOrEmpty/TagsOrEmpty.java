// kind: bug
// want: [[x], []]
// fix: exact
// about: a getter in another file gives List.of() for none
import java.util.*;

public class TagsOrEmpty {
  static void clean(Post post) {
    List<String> tags = post.getTags();
    for (String t : tags) { if (t.isBlank()) { tags.remove(t); } }
  }

  public static String run() throws Exception {
    Post a = new Post(new ArrayList<>(List.of(""," ","x"))); Post b = new Post(null); clean(a); clean(b); return List.of(a.getTags(), b.getTags()).toString();
  }
}
