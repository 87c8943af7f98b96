// kind: clean
// want: 0=Optional[up] 1=Optional.empty
// about: an unguarded Optional is put into a debug dump on purpose
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

public class ProbeDump {
  static String dump(List<Optional<String>> probes) {
    StringJoiner out = new StringJoiner(" ");
    int slot = 0;
    for (Optional<String> probe : probes) {
      out.add(slot++ + "=" + probe);
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return dump(List.of(Optional.of("up"), Optional.empty()));
  }
}
