// kind: clean
// want: took 5 [1, 9] 2
// about: the removal is followed by a return inside try/finally
import java.util.ArrayList;
import java.util.List;

public class VaultWithdrawal {
  private final List<Integer> notes = new ArrayList<>(List.of(1, 5, 9));
  private int looked;

  String withdraw(int least) {
    for (Integer note : notes) {
      try {
        if (note >= least) {
          notes.remove(note);
          return "took " + note;
        }
      } finally {
        looked++;
      }
    }
    return "none";
  }

  public static String run() throws Exception {
    var vault = new VaultWithdrawal();
    return vault.withdraw(4) + " " + vault.notes + " " + vault.looked;
  }
}
