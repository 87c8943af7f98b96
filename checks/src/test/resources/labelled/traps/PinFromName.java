// kind: clean
// want: 33
// fix: exact
// about: a numeric key is made of character codes

public class PinFromName {
  static String pin(String name) {
    StringBuilder digits = new StringBuilder();
    name.chars().forEach(digits::append);
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += digits.charAt(i) - '0';
    }
    return "" + sum;
  }
  public static String run() throws Exception {
    return pin("ab");
  }
}
