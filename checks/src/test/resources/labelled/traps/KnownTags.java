// kind: bug
// want: 1
// fix: exact
// about: a record is made only by a factory that normalises
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public class KnownTags {
  record Tag(String text) {
    static Tag of(String raw) {
      return new Tag(raw.trim().toLowerCase());
    }
  }
  static long count(List<String> followed, List<String> posted) {
    Set<Tag> tags = followed.stream().map(Tag::of).collect(Collectors.toSet());
    return posted.stream().filter(raw -> tags.contains(raw)).count();
  }
  public static String run() throws Exception {
    return "" + count(List.of("Java"), List.of("Java", "Go"));
  }
}
