// kind: clean
// want: false true
// about: != on Strings detects whether a helper returned its own argument
import java.util.List;

public class CopyOnTrim {
  private static String clip(String text) {
    return text.length() > 4 ? text.substring(0, 4) : text;
  }

  static boolean anyClipped(List<String> titles) {
    for (String title : titles) {
      if (clip(title) != title) {
        return true;
      }
    }
    return false;
  }

  public static String run() throws Exception {
    return anyClipped(List.of("ab")) + " " + anyClipped(List.of("abcdef"));
  }
}
