// kind: clean
// want: read write
// about: Lists.newArrayList is given two Strings, so it builds a list instead of copying one
import com.google.common.collect.Lists;
import java.util.StringJoiner;

public class DefaultScopes {
  static String scopes(String granted, boolean admin) {
    StringJoiner out = new StringJoiner(" ");
    for (String scope : Lists.newArrayList(granted, admin ? "write" : "comment")) {
      out.add(scope);
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return scopes("read", true);
  }
}
