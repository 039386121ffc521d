import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.math.BigDecimal;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

/** Works out constant expressions, which javac's API gives only for variables and for annotations that it found. */
final class Constants {
  private Constants() {}

  /** Returns an expression's value, or null. Some variables' values may be given. */
  static Object of(Program program, TreePath path, Map<Element, Object> given) {
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree) {
      return ((LiteralTree) tree).getValue();
    } else if (tree instanceof ParenthesizedTree) {
      return of(program, new TreePath(path, ((ParenthesizedTree) tree).getExpression()), given);
    } else if (tree.getKind() == Tree.Kind.UNARY_MINUS) {
      return combine(Tree.Kind.MINUS, 0, of(program, new TreePath(path, ((UnaryTree) tree).getExpression()), given));
    } else if (tree instanceof BinaryTree) {
      return combine(tree.getKind(),
          of(program, new TreePath(path, ((BinaryTree) tree).getLeftOperand()), given),
          of(program, new TreePath(path, ((BinaryTree) tree).getRightOperand()), given));
    }
    Element element = program.trees.getElement(path);
    if (element instanceof VariableElement) {
      return given.getOrDefault(element, ((VariableElement) element).getConstantValue());
    }
    return null;
  }

  private static Object combine(Tree.Kind operator, Object left, Object right) {
    if (left == null || right == null) {
      return null;
    } else if (left instanceof String || right instanceof String) {
      return operator == Tree.Kind.PLUS ? left.toString() + right : null;
    } else if (!isExact(left) || !isExact(right)) {
      return null;
    }
    BigDecimal first = new BigDecimal(left.toString());
    BigDecimal second = new BigDecimal(right.toString());
    switch (operator) {
      case PLUS:
        return first.add(second);
      case MINUS:
        return first.subtract(second);
      case MULTIPLY:
        return first.multiply(second);
      default:
        return null;
    }
  }

  private static boolean isExact(Object value) {
    return value instanceof Number && !(value instanceof Double || value instanceof Float);
  }
}
