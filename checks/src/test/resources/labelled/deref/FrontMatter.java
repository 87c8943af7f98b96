// kind: bug
// want: 2
// fix: exact
// about: takeWhile compares each line with a literal by !=

public class FrontMatter {
  static long headerLines(String document) {
    return document.lines().takeWhile(line -> line != "---").count();
  }

  public static String run() throws Exception {
    return String.valueOf(headerLines("title\ndate\n---\nbody"));
  }
}
