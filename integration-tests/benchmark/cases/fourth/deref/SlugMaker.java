// kind: bug
// want: ab1
// fix: exact
// about: ints from chars() are appended through a method reference
import java.util.Locale;

public class SlugMaker {
  private final int maxLength;

  SlugMaker(int maxLength) {
    this.maxLength = maxLength;
  }

  String slug(String title) {
    StringBuilder slug = new StringBuilder();
    title
        .toLowerCase(Locale.ROOT)
        .chars()
        .filter(Character::isLetterOrDigit)
        .limit(maxLength)
        .forEach(slug::append);
    return slug.toString();
  }

  public static String run() throws Exception {
    return new SlugMaker(3).slug("A b-1 c");
  }
}
