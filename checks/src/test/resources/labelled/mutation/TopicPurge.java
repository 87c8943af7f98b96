// kind: bug
// want: {news=[cy]}
// fix: exact
// about: a loop over a Multimap's keySet calls removeAll on the multimap
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;

public class TopicPurge {

  public static String run() throws Exception {
    Multimap<String, String> topics = LinkedHashMultimap.create();
    topics.put("tmp1", "al");
    topics.put("tmp2", "bo");
    topics.put("news", "cy");
    for (String topic : topics.keySet()) {
      if (topic.startsWith("tmp")) {
        topics.removeAll(topic);
      }
    }
    return topics.toString();
  }
}
