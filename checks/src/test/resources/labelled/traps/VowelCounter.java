// kind: bug
// want: 2
// fix: exact
// about: a string of vowels is compared with a char, where membership was meant

public class VowelCounter {
  private static final String VOWELS = "aeiou";

  public static String run() throws Exception {
    int n = 0;
    for (char c : "paper".toCharArray()) {
      if (VOWELS.equals(c)) {
        n++;
      }
    }
    return "" + n;
  }
}
