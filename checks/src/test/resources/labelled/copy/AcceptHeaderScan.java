// kind: waste
// want: text/html
// fix: exact
// about: a split result is wrapped and copied before a loop with continue and return
import java.util.ArrayList;
import java.util.Arrays;

public class AcceptHeaderScan {
  static String firstText(String header) {
    for (String range : new ArrayList<>(Arrays.asList(header.split(",")))) {
      String type = range.trim();
      if (type.isEmpty()) {
        continue;
      }
      if (type.startsWith("text/")) {
        return type;
      }
    }
    return "*/*";
  }

  public static String run() throws Exception {
    return firstText("image/png,, text/html, text/plain");
  }
}
