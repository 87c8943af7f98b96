// kind: bug
// want: 2 [x, y]
// fix: exact
// about: a constructor fills two fields from one iterator parameter
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

public class ConstructorDrain {
  private final Set<String> unique;
  private final List<String> ordered;

  ConstructorDrain(Iterator<String> tags) {
    this.unique = Sets.newHashSet(tags);
    this.ordered = Lists.newArrayList(tags);
  }

  public static String run() throws Exception {
    ConstructorDrain index = new ConstructorDrain(List.of("x", "y").iterator());
    return index.unique.size() + " " + index.ordered;
  }
}
