// kind: clean
// want: 97,98,
// fix: exact
// about: a helper writes the separator to a field


public class CodeDump {
  private final StringBuilder out = new StringBuilder();
  private void separator() {
    out.append(',');
  }
  void dump(String text) {
    text.chars().forEach(c -> { out.append(c); separator(); });
  }
  public static String run() throws Exception {
    CodeDump d = new CodeDump();
    d.dump("ab");
    return d.out.toString();
  }
}
