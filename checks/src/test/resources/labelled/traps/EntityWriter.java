// kind: clean
// want: &#60;
// fix: exact
// about: a numeric entity framed by helpers

public class EntityWriter {
  static void open(StringBuilder out) {
    out.append("&#");
  }
  static void close(StringBuilder out) {
    out.append(';');
  }
  static String escape(String s) {
    StringBuilder out = new StringBuilder();
    s.chars().forEach(c -> {
      open(out);
      out.append(c);
      close(out);
    });
    return out.toString();
  }
  public static String run() {
    return escape("<");
  }
}
