// kind: bug
// want: [A, B]
// fix: exact
// about: this. is missing, so the parameter is appended to
import java.util.ArrayList;
import java.util.List;

public class ShadowedField {
  private final List<String> tags = new ArrayList<>();
  ShadowedField(List<String> tags) {
    for (String tag : tags) {
      tags.add(tag.toUpperCase());
    }
  }
  public static String run() throws Exception {
    return new ShadowedField(new ArrayList<>(List.of("a", "b"))).tags.toString();
  }
}
