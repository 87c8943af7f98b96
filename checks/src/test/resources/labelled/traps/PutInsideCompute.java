// kind: bug
// want: {a=[x]}
// fix: exact
// about: the function puts the value instead of returning it
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class PutInsideCompute {
  private final Map<String, List<String>> groups = new HashMap<>();
  void add(String group, String member) {
    groups.computeIfAbsent(group, g -> groups.put(g, new ArrayList<>())).add(member);
  }
  public static String run() throws Exception {
    PutInsideCompute p = new PutInsideCompute();
    p.add("a", "x");
    return p.groups.toString();
  }
}
