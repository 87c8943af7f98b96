// kind: bug
// want: [true, true, false]
// fix: exact
// about: Iterators.contains searches one iterator once per wanted name
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class BadgeLookup {

  public static String run() throws Exception {
    Set<String> staff = new TreeSet<>(List.of("ann", "bo", "cy"));
    Iterator<String> badges = staff.iterator();
    List<Boolean> known = new ArrayList<>();
    for (String name : List.of("cy", "ann", "zed")) {
      known.add(Iterators.contains(badges, name));
    }
    return known.toString();
  }
}
