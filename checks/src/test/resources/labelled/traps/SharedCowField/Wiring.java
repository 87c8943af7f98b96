import java.util.*;
import java.util.concurrent.*;

class Wiring { static void share(SharedCowField s) { s.hooks = new CopyOnWriteArrayList<>(List.of("x1","x2","k")); } }
