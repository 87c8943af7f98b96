
import java.util.Iterator;

class Csv {
  static void skipHeader(Iterator<String> lines) {
    if (lines.hasNext()) {
      lines.next();
    }
  }
}
