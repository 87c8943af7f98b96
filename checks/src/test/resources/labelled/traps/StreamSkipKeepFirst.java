// kind: bug
// want: [home, cart, help]
// fix: exact
// about: keep the first three, with a repeat
import java.util.*;

public class StreamSkipKeepFirst {
  public static String run() {
    List<String> pages = new ArrayList<>(List.of("home", "cart", "help", "home", "faq"));
    pages.stream().skip(3).forEach(pages::remove);
    return pages.toString();
  }
}
