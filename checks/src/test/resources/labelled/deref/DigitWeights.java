// kind: clean
// want: 407/ab
// about: chars() is mapped to digit values before append, and appendCodePoint takes the rest
public class DigitWeights {
  static String split(String code) {
    StringBuilder digits = new StringBuilder();
    StringBuilder letters = new StringBuilder();
    code.chars().filter(Character::isDigit).map(c -> c - '0').forEach(digits::append);
    code.chars().filter(c -> "abc".indexOf(c) >= 0).forEach(letters::appendCodePoint);
    return digits + "/" + letters;
  }

  public static String run() throws Exception {
    return split("4a0b7");
  }
}
