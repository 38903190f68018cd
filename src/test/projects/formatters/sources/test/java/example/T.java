package example;
import java.util.*;
class T {   int X; }
