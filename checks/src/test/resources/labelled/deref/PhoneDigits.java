// kind: bug
// want: 555
// fix: exact
// about: a lambda appends the ints from a filtered chars() stream
public class PhoneDigits {
  static String digits(CharSequence number) {
    var out = new StringBuilder();
    number.chars().filter(Character::isDigit).forEach(c -> out.append(c));
    return out.toString();
  }

  public static String run() throws Exception {
    return digits("(5) 5-5");
  }
}
