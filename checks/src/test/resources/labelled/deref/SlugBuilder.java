// kind: bug
// want: ab1
// fix: exact
// about: ints from chars() are appended through a method reference
import java.util.Locale;

public class SlugBuilder {
  private final int maxLength;

  SlugBuilder(int maxLength) {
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
    return new SlugBuilder(3).slug("A b-1 c");
  }
}
