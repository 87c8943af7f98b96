// kind: waste
// want: [owl, tit, wren]
// fix: exact
// about: an inner class copies an outer field only to add it to a fresh set
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class BirdSightings {
  private final List<String> seen = new ArrayList<>();

  class Report {
    Set<String> species() {
      Set<String> all = new TreeSet<>();
      all.add("owl");
      List<String> today = new ArrayList<>(BirdSightings.this.seen);
      all.addAll(today);
      return all;
    }
  }

  public static String run() throws Exception {
    BirdSightings log = new BirdSightings();
    Collections.addAll(log.seen, "wren", "tit", "wren");
    return log.new Report().species().toString();
  }
}
