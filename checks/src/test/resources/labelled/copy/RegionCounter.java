// kind: waste
// want: 2
// fix: exact
// about: a set is collected only to be streamed again, and its removal of duplicates must survive
import java.util.List;
import java.util.stream.Collectors;

public class RegionCounter {
  record Host(String name, String region) {}

  static long europeanRegions(List<Host> hosts) {
    return hosts.stream()
        .map(Host::region)
        .collect(Collectors.toSet())
        .stream()
        .filter(region -> region.startsWith("eu"))
        .count();
  }

  public static String run() throws Exception {
    List<Host> hosts =
        List.of(new Host("a", "eu1"), new Host("b", "eu1"), new Host("c", "eu2"), new Host("d", "us"));
    return "" + europeanRegions(hosts);
  }
}
