
import java.util.Iterator;

class Cleaner {
  static void dropEmpty(Iterator<String> it) {
    while (it.hasNext()) {
      if (it.next().isEmpty()) {
        it.remove();
      }
    }
  }
}
