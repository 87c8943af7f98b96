// kind: clean
// want: {api=5, web=3}
// about: a helper puts and merges only the key being visited
import java.util.Map;
import java.util.TreeMap;

public class RateBuckets {
  private final Map<String, Integer> tokens = new TreeMap<>();

  private void credit(String client, int amount) {
    tokens.merge(client, amount, Integer::sum);
    if (tokens.get(client) > 5) {
      tokens.put(client, 5);
    }
  }

  void refill() {
    for (Map.Entry<String, Integer> bucket : tokens.entrySet()) {
      final String client = bucket.getKey();
      credit(client, 2);
    }
  }

  public static String run() throws Exception {
    RateBuckets limiter = new RateBuckets();
    limiter.tokens.put("api", 4);
    limiter.tokens.put("web", 1);
    limiter.refill();
    return limiter.tokens.toString();
  }
}
