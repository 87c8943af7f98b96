// kind: bug
// want: 5512
// fix: exact
// about: a three-argument collect appends the ints from chars() as numbers

public class DialPadCleaner {
  static String digits(String phone) {
    return phone
        .chars()
        .filter(Character::isDigit)
        .collect(StringBuilder::new, (sb, c) -> sb.append(c), StringBuilder::append)
        .toString();
  }

  public static String run() throws Exception {
    return digits("(55) 1-2");
  }
}
