// kind: waste
// want: true
// fix: exact
// about: a static initialiser copies a constant list only to loop over it
import java.util.ArrayList;
import java.util.List;

public class HeaderRules {
  private static final List<String> RESERVED = List.of("Host", "Content-Length");
  private static final int LONGEST;

  static {
    int longest = 0;
    for (String name : new ArrayList<>(RESERVED)) {
      longest = Math.max(longest, name.length());
    }
    LONGEST = longest;
  }

  public static String run() throws Exception {
    return String.valueOf(LONGEST == 14);
  }
}
