// kind: bug
// want: [ok1, ok2] true
// fix: exact
// about: a flag is set with the removal, but the break also needs an option that is off
import java.util.ArrayList;
import java.util.List;

public class FuseBoard {
  static boolean pull(List<String> fuses, boolean firstOnly) {
    boolean pulled = false;
    for (String fuse : fuses) {
      if (fuse.startsWith("blown")) {
        fuses.remove(fuse);
        pulled = true;
      }
      if (pulled && firstOnly) {
        break;
      }
    }
    return pulled;
  }

  public static String run() throws Exception {
    List<String> fuses = new ArrayList<>(List.of("blown1", "ok1", "blown2", "ok2"));
    boolean pulled = pull(fuses, false);
    return fuses + " " + pulled;
  }
}
