// kind: bug
// want: [A, b, c, d]
// fix: exact
// about: the sublist is returned and edited by the caller
import java.util.ArrayList;
import java.util.List;

public class PodiumEdit {
  final List<String> xs = new ArrayList<>(List.of("a","b","c"));
  List<String> addAndHead(String s) {
    List<String> head = xs.subList(0, 2);
    xs.add(s);
    return head;
  }
  public static String run() throws Exception {
    PodiumEdit o = new PodiumEdit();
    o.addAndHead("d").set(0, "A");
    return o.xs.toString();
  }
}
