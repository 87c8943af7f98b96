// kind: bug
// want: [5, 7] bounced 1
// fix: exact
// about: the throw after the removal is caught inside the loop
import java.util.ArrayList;
import java.util.List;

public class ChequeClearing {

  public static String run() throws Exception {
    List<Integer> cheques = new ArrayList<>(List.of(-1, 5, 7));
    int bounced = 0;
    for (Integer cheque : cheques) {
      try {
        if (cheque < 0) {
          cheques.remove(cheque);
          throw new IllegalArgumentException("bounced");
        }
      } catch (IllegalArgumentException e) {
        bounced++;
      }
    }
    return cheques + " bounced " + bounced;
  }
}
