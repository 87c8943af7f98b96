// kind: clean
// want: BO
// about: the local from next() is declared outside the loop and read after it
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

public class LastSpeaker {
  static String last(Iterator<String> speakers) {
    String speaker = "nobody";
    while (speakers.hasNext()) {
      speaker = speakers.next();
      speaker = speaker.toUpperCase(Locale.ROOT);
    }
    return speaker;
  }

  public static String run() throws Exception {
    return last(List.of("al", "bo").iterator());
  }
}
