// kind: bug
// want: 1
// fix: exact
// about: a string is looked up among records that normalise it
import java.util.List;
import java.util.Set;

public class NormalTags {
  record Tag(String text) {
    Tag {
      text = text.toLowerCase();
    }
  }
  static int known(Set<Tag> tags, List<String> words) {
    int n = 0;
    for (String w : words) {
      if (tags.contains(w)) {
        n++;
      }
    }
    return n;
  }
  public static String run() {
    return "" + known(Set.of(new Tag("Java")), List.of("Java", "Go"));
  }
}
