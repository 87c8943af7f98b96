// kind: clean
// want: [A, failed]
// about: the value assigned to the loop variable is read only in a finally block
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

public class FinallyAudit {
  private final List<String> audit = new ArrayList<>();

  private static String normalise(String code) {
    if (code.isEmpty()) throw new IllegalArgumentException();
    return code.toUpperCase(Locale.ROOT);
  }

  void process(List<String> codes) {
    for (String code : codes) {
      try {
        code = normalise(code);
      } catch (IllegalArgumentException e) {
        code = "failed";
        continue;
      } finally {
        audit.add(code);
      }
    }
  }

  public static String run() throws Exception {
    FinallyAudit job = new FinallyAudit();
    job.process(List.of("a", ""));
    return job.audit.toString();
  }
}
