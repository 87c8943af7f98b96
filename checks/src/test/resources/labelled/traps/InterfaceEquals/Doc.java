import java.util.*;

interface Doc { boolean isDraft(); }

