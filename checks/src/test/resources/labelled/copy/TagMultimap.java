// kind: clean
// want: {old=[c]}
// about: a multimap's live value list is copied because the loop removes through the multimap
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.List;

public class TagMultimap {
  private final Multimap<String, String> byTag = ArrayListMultimap.create();

  void drop(String tag) {
    for (String post : new ArrayList<>(byTag.get(tag))) {
      byTag.remove(tag, post);
    }
  }

  public static String run() throws Exception {
    TagMultimap index = new TagMultimap();
    index.byTag.putAll("spam", List.of("a", "b", "d"));
    index.byTag.put("old", "c");
    index.drop("spam");
    return index.byTag.toString();
  }
}
