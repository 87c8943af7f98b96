// kind: bug
// want: 10 [sword, potion, map]
// fix: exact
// about: the break after using one potion is missing
import java.util.ArrayList;
import java.util.List;

public class DrinkOnePotion {
  private final List<String> bag = new ArrayList<>(List.of("potion", "sword", "potion", "map"));
  int health;
  void drinkOnePotion() {
    for (String item : bag) {
      if (item.equals("potion")) {
        health += 10;
        bag.remove(item);
      }
    }
  }
  public static String run() throws Exception {
    DrinkOnePotion p = new DrinkOnePotion();
    p.drinkOnePotion();
    return p.health + " " + p.bag;
  }
}
