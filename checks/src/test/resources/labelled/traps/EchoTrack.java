// kind: bug
// want: [a, b, a', b']
// fix: exact
// about: cached size also bounds a later loop that appends
import java.util.ArrayList;
import java.util.List;

public class EchoTrack {
  static void build(List<String> notes) {
    int n = notes.size();
    for (int i = 0; i < n; i++) {
      if (notes.get(i).isEmpty()) {
        notes.remove(i);
      }
    }
    for (int j = 0; j < n && j < 50; j++) {
      notes.add(notes.get(j) + "'");
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("","a","b"));
    build(l);
    return l.toString();
  }
}
