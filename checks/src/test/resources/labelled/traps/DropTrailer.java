// kind: bug
// want: [A, B]
// fix: exact
// about: the last element is removed after the first loop
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class DropTrailer {
  static List<String> body(List<String> lines) {
    Iterator<String> it = lines.iterator();
    String last = "";
    while (it.hasNext()) {
      last = it.next();
    }
    if (last.startsWith("#")) {
      it.remove();
    }
    List<String> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(it.next().toUpperCase());
    }
    return out;
  }

  public static String run() throws Exception {
    return body(new ArrayList<>(List.of("a", "b", "#end"))).toString();
  }
}
