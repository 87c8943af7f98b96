// kind: clean
// want: [start a, start b, join a, join b]
// about: every call must start before the first is awaited
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

public class ScatterGather {
  private final List<String> events = new ArrayList<>();

  private Supplier<String> start(String shard) {
    events.add("start " + shard);
    return () -> {
      events.add("join " + shard);
      return shard;
    };
  }

  String query(List<String> shards) {
    return shards.stream().map(this::start).toList().stream()
        .map(Supplier::get)
        .collect(Collectors.joining());
  }

  public static String run() throws Exception {
    ScatterGather search = new ScatterGather();
    search.query(List.of("a", "b"));
    return search.events.toString();
  }
}
