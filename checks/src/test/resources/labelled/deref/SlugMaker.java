// kind: clean
// want: [a-b, untitled]
// about: the for-each variable is normalised on two paths and then read
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class SlugMaker {
  static List<String> slugs(List<String> titles) {
    List<String> slugs = new ArrayList<>();
    for (String title : titles) {
      if (title == null) {
        title = "untitled";
      } else {
        title = title.trim().replace(' ', '-');
      }
      slugs.add(title);
    }
    return slugs;
  }

  public static String run() throws Exception {
    return slugs(Arrays.asList(" a b", null)).toString();
  }
}
