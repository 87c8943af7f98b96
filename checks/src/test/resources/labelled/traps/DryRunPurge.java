// kind: bug
// want: [would delete 2] [a.tmp, b.tmp, c]
// fix: exact
// about: the dry run lacks its return
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

public class DryRunPurge {
  static void purge(List<String> candidates, Set<String> store, boolean dryRun, List<String> log) {
    Stream<String> doomed = candidates.stream().filter(n -> n.endsWith(".tmp"));
    if (dryRun) {
      log.add("would delete " + doomed.count());
    }
    doomed.forEach(store::remove);
  }
  public static String run() throws Exception {
    List<String> all = List.of("a.tmp", "b.tmp", "c"); Set<String> store = new TreeSet<>(all); List<String> log = new ArrayList<>(); purge(all, store, true, log); return log + " " + store;
  }
}
