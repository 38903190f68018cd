package gen;
import java.util.*;
class B {   int x; }
