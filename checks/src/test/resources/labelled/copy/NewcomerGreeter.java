// kind: clean
// want: [x, x]
// about: a lazy filter view reads the fresh local set that the loop fills
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class NewcomerGreeter {
  static List<String> unknownVisits(List<String> visits, String resident) {
    Set<String> known = new HashSet<>();
    known.add(resident);
    List<String> logged = new ArrayList<>();
    Iterable<String> strangers = Iterables.filter(visits, visit -> !known.contains(visit));
    for (String stranger : Lists.newArrayList(strangers)) {
      known.add(stranger);
      logged.add(stranger);
    }
    return logged;
  }

  public static String run() throws Exception {
    return unknownVisits(List.of("r", "x", "x"), "r").toString();
  }
}
