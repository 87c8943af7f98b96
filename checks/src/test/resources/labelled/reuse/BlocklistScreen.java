// kind: bug
// want: [ok.org, fine.net]
// fix: exact
// about: a captured stream is consumed by a filter lambda that runs per element
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class BlocklistScreen {
  private final Set<String> suffixes = new TreeSet<>(Set.of(".bad", ".spam"));

  List<String> allowed(List<String> hosts) {
    Stream<String> blocked = suffixes.stream().map(s -> s.toLowerCase(Locale.ROOT));
    return hosts.stream()
        .filter(host -> blocked.noneMatch(host::endsWith))
        .collect(Collectors.toList());
  }

  public static String run() throws Exception {
    BlocklistScreen screen = new BlocklistScreen();
    return screen.allowed(List.of("ok.org", "x.spam", "fine.net")).toString();
  }
}
