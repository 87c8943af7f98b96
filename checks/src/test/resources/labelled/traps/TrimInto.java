// kind: bug
// want: [a, b]
// fix: exact
// about: appends to the input instead of the unused out parameter
import java.util.ArrayList;
import java.util.List;

public class TrimInto {
  static void trimInto(List<String> in, List<String> out) {
    for (String s : in) {
      in.add(s.trim());
    }
  }
  public static String run() throws Exception {
    List<String> out = new ArrayList<>();
    trimInto(new ArrayList<>(List.of(" a","b ")), out);
    return out.toString();
  }
}
