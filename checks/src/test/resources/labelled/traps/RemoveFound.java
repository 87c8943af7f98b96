// kind: bug
// want: [b]
// fix: exact
// about: indexOf gives -1 for a name that is absent
import java.util.ArrayList;
import java.util.List;

public class RemoveFound {
  public static String run() throws Exception {
    List<String> names = new ArrayList<>(List.of("a", "b"));
    for (String gone : List.of("a", "x")) {
      Integer at = names.indexOf(gone);
      names.remove(at);
    }
    return "" + names;
  }
}
