// kind: bug
// want: 2
// fix: exact
// about: an AtomicReference is compared with the state it holds
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

public class CircuitStates {
  enum State { CLOSED, OPEN }

  private final List<AtomicReference<State>> breakers = new ArrayList<>();

  void register(State initial) {
    breakers.add(new AtomicReference<>(initial));
  }

  long tripped() {
    return breakers.stream().filter(breaker -> Objects.equals(breaker, State.OPEN)).count();
  }

  public static String run() throws Exception {
    CircuitStates circuits = new CircuitStates();
    circuits.register(State.OPEN);
    circuits.register(State.CLOSED);
    circuits.register(State.OPEN);
    return "" + circuits.tripped();
  }
}
