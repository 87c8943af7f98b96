// kind: bug
// want: 16
// fix: exact
// about: the sides of += are swapped, and the field is set by the constructor

public class AccountDeposits {
  private int balance;
  AccountDeposits(int opening) {
    balance = opening;
  }
  int credit(int[] deposits) {
    for (int deposit : deposits) {
      deposit += balance;
    }
    return balance;
  }

  public static String run() throws Exception {
    return "" + new AccountDeposits(10).credit(new int[] {1, 5});
  }
}
