// kind: bug
// want: 1
// fix: exact
// about: an int quotient is looked up among doubles that hold halves
import java.util.Set;

public class HalfStarRatings {
  private static final Set<Double> FEATURED = Set.of(4.5, 5.0);

  public static String run() throws Exception {
    int n = 0;
    for (int halfStars : new int[] {9, 4}) {
      if (FEATURED.contains(halfStars / 2)) {
        n++;
      }
    }
    return "" + n;
  }
}
