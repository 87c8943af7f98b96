// kind: bug
// want: [5, 7]
// fix: exact
// about: an index loop removes by object the element that it read at the index
import com.google.common.collect.Lists;
import java.util.List;

public class BulletSweep {
  static void cull(List<Double> bullets) {
    for (int i = 0; i < bullets.size(); ++i) {
      Double x = bullets.get(i);
      if (x < 0) {
        bullets.remove(x);
      }
    }
  }

  public static String run() throws Exception {
    List<Double> bullets = Lists.newArrayList(-1.0, -2.0, 5.0, 7.0);
    cull(bullets);
    return bullets.stream().map(Double::intValue).toList().toString();
  }
}
