// kind: bug
// want: 1
// fix: exact
// about: a literal is compared with the iterated array instead of the loop variable

public class FlagScanner {
  static int verbosity(String[] args) {
    int level = 0;
    for (String arg : args) {
      if (arg.equals("--")) {
        break;
      }
      if ("-v".equals(args)) {
        level++;
      }
    }
    return level;
  }

  public static String run() throws Exception {
    return String.valueOf(verbosity(new String[] {"-v", "--", "-v"}));
  }
}
