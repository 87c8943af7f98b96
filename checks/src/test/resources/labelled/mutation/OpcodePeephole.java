// kind: bug
// want: [PUSH, ADD, RET]
// fix: exact
// about: a switch arm removes at the index of an ascending loop
import java.util.ArrayList;
import java.util.List;

public class OpcodePeephole {
  enum Op { NOP, DEBUG, PUSH, ADD, RET }

  static int optimise(List<Op> code, boolean keepDebug) {
    int stack = 0;
    for (int pc = 0; pc < code.size(); ++pc) {
      switch (code.get(pc)) {
        case NOP -> code.remove(pc);
        case PUSH -> stack++;
        case ADD -> stack--;
        default -> {}
      }
    }
    return keepDebug ? stack + 1 : stack;
  }

  public static String run() throws Exception {
    List<Op> code = new ArrayList<>(List.of(Op.PUSH, Op.NOP, Op.NOP, Op.ADD, Op.RET));
    optimise(code, false);
    return code.toString();
  }
}
