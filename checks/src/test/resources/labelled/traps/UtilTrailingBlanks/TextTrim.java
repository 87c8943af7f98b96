import java.util.*;
import com.google.common.collect.*;

class TextTrim {
  static void trim(List<String> lines) {
    for (String line : Lists.reverse(lines)) {
      if (!line.isEmpty()) {
        break;
      }
      lines.remove(line);
    }
  }
}
