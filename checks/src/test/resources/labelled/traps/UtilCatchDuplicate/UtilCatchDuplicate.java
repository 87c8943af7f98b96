// kind: bug
// want: [ann, bob, cy, di]
// fix: exact
// about: a utility drops what cannot be registered
import java.util.*;

public class UtilCatchDuplicate {
  public static String run() {
    List<String> names = new ArrayList<>(List.of("ann", "bob", "ann", "cy", "di"));
    new Signups().registerAll(names);
    return names.toString();
  }
}
