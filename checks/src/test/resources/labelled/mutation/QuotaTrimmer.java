// kind: bug
// want: [4, 3, 2] used=9
// fix: exact
// about: break leaves only the switch, and the condition reads a local that the loop changes
import java.util.ArrayList;
import java.util.List;

public class QuotaTrimmer {
  static int admit(List<Integer> requests, int quota) {
    int used = 0;
    for (Integer size : requests) {
      switch (Integer.signum(quota - used - size)) {
        case -1:
          requests.remove(size);
          break;
        default:
          used += size;
      }
    }
    return used;
  }

  public static String run() throws Exception {
    List<Integer> requests = new ArrayList<>(List.of(4, 7, 3, 6, 2));
    int used = admit(requests, 9);
    return requests + " used=" + used;
  }
}
