// kind: waste
// want: [ada, bo, cy]
// fix: exact
// about: two copies in one method each go to addAll on the same fresh set
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class GuestMerge {
  static Set<String> everyone(List<String> bride, List<String> groom) {
    Set<String> all = new TreeSet<>();
    all.addAll(new ArrayList<>(bride));
    all.addAll(new LinkedList<>(groom));
    return all;
  }

  public static String run() throws Exception {
    return everyone(List.of("cy", "ada"), List.of("bo", "ada")).toString();
  }
}
