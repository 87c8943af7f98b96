// kind: bug
// want: 3 [to, be, or]
// fix: exact
// about: a Scanner's tokens are used twice through an Iterator variable
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Scanner;

public class ScannerWordTally {
  static String tally(String text) {
    Iterator<String> words = new Scanner(text);
    int count = 0;
    while (words.hasNext()) {
      words.next();
      count++;
    }
    List<String> all = new ArrayList<>();
    words.forEachRemaining(all::add);
    return count + " " + all;
  }

  public static String run() throws Exception {
    return tally("to be or");
  }
}
