// kind: bug
// want: [] [Host]
// fix: exact
// about: a null argument becomes an empty immutable set
import com.google.common.collect.*;
import java.util.*;

public class OptionalHeaders {
  private final Set<String> headers;
  OptionalHeaders(Collection<String> given) {
    headers = given == null ? ImmutableSet.of() : new LinkedHashSet<>(given);
  }
  void strip() {
    for (String header : headers) {
      if (header.startsWith("X-")) {
        headers.remove(header);
      }
    }
  }
  public static String run() throws Exception {
    OptionalHeaders a = new OptionalHeaders(null);
    OptionalHeaders b = new OptionalHeaders(List.of("X-A","X-B","Host"));
    a.strip();
    b.strip();
    return a.headers + " " + b.headers;
  }
}
