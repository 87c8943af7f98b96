// kind: bug
// want: {host=h, port=p, x-host=h, x-port=p}
// fix: exact
// about: Map.forEach puts derived keys into a synchronized wrapper, which is still fail-fast
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

public class HeaderAliases {
  private final Map<String, String> headers = Collections.synchronizedMap(new LinkedHashMap<>());

  Map<String, String> headers() {
    return headers;
  }

  public static String run() throws Exception {
    var request = new HeaderAliases();
    request.headers().put("host", "h");
    request.headers().put("port", "p");
    request.headers().forEach((name, value) -> request.headers.put("x-" + name, value));
    return request.headers().toString();
  }
}
