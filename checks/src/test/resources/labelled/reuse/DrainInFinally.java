// kind: clean
// want: a 0
// about: a finally block discards whatever an early return left in the iterator
import java.util.Iterator;
import java.util.List;

public class DrainInFinally {
  static String firstWord(Iterator<String> response) {
    try {
      while (response.hasNext()) {
        String word = response.next();
        if (!word.isBlank()) {
          return word;
        }
      }
      return "";
    } finally {
      while (response.hasNext()) {
        response.next();
      }
    }
  }

  public static String run() throws Exception {
    Iterator<String> response = List.of(" ", "a", "b").iterator();
    return firstWord(response) + " " + (response.hasNext() ? 1 : 0);
  }
}
