// kind: clean
// want: a45b
// fix: exact
// about: characters that are no letters are written as their codes on purpose

public class SafeIdentifier {
  static String identifier(String name) {
    StringBuilder out = new StringBuilder();
    name.chars().forEach(c -> {
      if (Character.isLetterOrDigit(c)) {
        out.append((char) c);
      } else {
        out.append(c);
      }
    });
    return out.toString();
  }

  public static String run() throws Exception {
    return identifier("a-b");
  }
}
