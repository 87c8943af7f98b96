// kind: waste
// want: page=2&sort=name
// fix: exact
// about: a LinkedHashMap field is copied to another LinkedHashMap for one forEach
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

public class QueryEncoder {
  private final Map<String, String> params = new LinkedHashMap<>();

  String encode() {
    StringJoiner query = new StringJoiner("&");
    new LinkedHashMap<>(params).forEach((name, value) -> query.add(name + "=" + value));
    return query.toString();
  }

  public static String run() throws Exception {
    QueryEncoder encoder = new QueryEncoder();
    encoder.params.put("page", "2");
    encoder.params.put("sort", "name");
    return encoder.encode();
  }
}
