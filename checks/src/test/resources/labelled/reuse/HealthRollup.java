// kind: bug
// want: 2/3 up
// fix: exact
// about: a Supplier returns one captured stream and is asked twice
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class HealthRollup {
  record Probe(String service, boolean up) {}

  static String status(Map<String, Boolean> results) {
    Stream<Probe> all = results.entrySet().stream().map(e -> new Probe(e.getKey(), e.getValue()));
    Supplier<Stream<Probe>> probes = () -> all;
    long up = probes.get().filter(Probe::up).count();
    long total = probes.get().count();
    return up + "/" + total + " up";
  }

  public static String run() throws Exception {
    Map<String, Boolean> results = Map.of("db", true, "mq", false, "web", true);
    return status(results);
  }
}
