package example;
import java.util.Map;
import java.util.*;
import java.util.List;
import java.util.Set;
class A {
      List<String>   names(Map<String,String> Größen){return List.copyOf(Größen.values());}
}
