import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Traces what a method returns back through variables and calls. Each step is an origin: a static type, and the
 * origins that its value comes from. A step that leads only to null is left out.
 */
final class Returns {
  private static final int MAX_STEPS = 2000;

  private final Program program;
  private final TypeFacts types;
  private final Set<Element> open = new HashSet<>();
  private final Map<Element, TreePath> arguments = new HashMap<>();
  private int steps;

  Returns(Program program, TypeFacts types) {
    this.program = program;
    this.types = types;
  }

  List<Json> of(ExecutableElement method) {
    List<Json> found = new ArrayList<>();
    if (!open.add(method)) {
      return found;
    }
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree instanceof ReturnTree && ((ReturnTree) tree).getExpression() != null) {
          found.addAll(trace(new TreePath(getCurrentPath(), ((ReturnTree) tree).getExpression())));
        }
        return tree instanceof ClassTree || tree instanceof LambdaExpressionTree ? null : super.scan(tree, unused);
      }
    }.scan(program.declarations.get(method), null);
    open.remove(method);
    return found;
  }

  private List<Json> trace(TreePath path) {
    Tree tree = path.getLeaf();
    switch (steps++ > MAX_STEPS ? Tree.Kind.OTHER : tree.getKind()) {
      case NULL_LITERAL:
        return List.of();
      case PARENTHESIZED:
        return trace(new TreePath(path, ((ParenthesizedTree) tree).getExpression()));
      case CONDITIONAL_EXPRESSION:
        ConditionalExpressionTree choice = (ConditionalExpressionTree) tree;
        List<Json> both = new ArrayList<>(trace(new TreePath(path, choice.getTrueExpression())));
        both.addAll(trace(new TreePath(path, choice.getFalseExpression())));
        return both;
      case TYPE_CAST:
        TypeCastTree cast = (TypeCastTree) tree;
        return via(path, types.written(new TreePath(path, cast.getType())),
            trace(new TreePath(path, cast.getExpression())));
      case NEW_CLASS:
        TypeMirror made = program.trees.getTypeMirror(path);
        boolean resolved = made != null && made.getKind() == TypeKind.DECLARED;
        return List.of(origin(path,
            resolved ? types.of(made) : types.written(new TreePath(path, ((NewClassTree) tree).getIdentifier()))));
      case METHOD_INVOCATION:
        return call(path);
      default:
        Element element = program.trees.getElement(path);
        if (steps <= MAX_STEPS && element != null && program.declarations.containsKey(element)
            && (element.getKind() == ElementKind.LOCAL_VARIABLE || element.getKind() == ElementKind.PARAMETER)) {
          return variable(path, element);
        }
        return List.of(origin(path, staticType(path)));
    }
  }

  private List<Json> call(TreePath path) {
    List<? extends Tree> given = ((MethodInvocationTree) path.getLeaf()).getArguments();
    List<ExecutableElement> targets = program.targets(path);
    if (targets.isEmpty()) {
      return List.of(origin(path, staticType(path)));
    }
    List<Json> found = new ArrayList<>();
    for (ExecutableElement target : targets) {
      Map<Element, TreePath> outer = new HashMap<>(arguments);
      for (int i = 0; i < given.size() && !target.isVarArgs(); i++) {
        arguments.put(target.getParameters().get(i), new TreePath(path, given.get(i)));
      }
      found.addAll(of(target));
      arguments.clear();
      arguments.putAll(outer);
    }
    // A stub that returns null still says by its type what it will return.
    return List.of(origin(path, staticType(path)).put("from", found).put("call", true));
  }

  private List<Json> variable(TreePath use, Element variable) {
    if (!open.add(variable)) {
      return List.of();
    }
    TreePath declaration = program.declarations.get(variable);
    VariableTree tree = (VariableTree) declaration.getLeaf();
    Json type = tree.getType() == null || variable.asType().getKind() == TypeKind.DECLARED
        ? types.of(variable.asType()) : types.written(new TreePath(declaration, tree.getType()));
    List<Json> found = new ArrayList<>();
    if (tree.getInitializer() != null) {
      found.addAll(trace(new TreePath(declaration, tree.getInitializer())));
    } else if (arguments.containsKey(variable)) {
      found.addAll(trace(arguments.get(variable)));
    } else if (variable.getKind() == ElementKind.PARAMETER
        || declaration.getParentPath().getLeaf().getKind() == Tree.Kind.ENHANCED_FOR_LOOP) {
      found.add(origin(use, type));
    }
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitAssignment(AssignmentTree assignment, Void unused) {
        if (variable.equals(program.trees.getElement(new TreePath(getCurrentPath(), assignment.getVariable())))) {
          found.addAll(trace(new TreePath(getCurrentPath(), assignment.getExpression())));
        }
        return super.visitAssignment(assignment, unused);
      }
    }.scan(declaration.getParentPath(), null);
    open.remove(variable);
    return via(use, type, found);
  }

  /** Knows what javac may not: the constants of Rop's common response, its errors, and Lombok's builders. */
  private Json staticType(TreePath path) {
    TypeMirror type = program.trees.getTypeMirror(path);
    if (type != null && type.getKind() != TypeKind.ERROR) {
      return types.of(type);
    }
    Tree tree = path.getLeaf();
    if (Program.lastName(tree).matches("(SUCCESSFUL|FAILURE)_RESPONSE")) {
      return TypeFacts.missing("CommonRopResponse");
    }
    if (makesMainError(tree)) {
      return TypeFacts.missing("MainError");
    }
    while (Program.lastName(path.getLeaf()).equals("build") && tree instanceof MethodInvocationTree
        && ((MethodInvocationTree) tree).getMethodSelect() instanceof MemberSelectTree) {
      MemberSelectTree step = (MemberSelectTree) ((MethodInvocationTree) tree).getMethodSelect();
      tree = step.getExpression();
      if (step.getIdentifier().contentEquals("builder")) {
        return types.written(new TreePath(path, tree));
      }
    }
    Element element = program.trees.getElement(path);
    if (element instanceof ExecutableElement) {
      return types.of(((ExecutableElement) element).getReturnType());
    }
    return types.of(element != null && element.getKind().isField() ? element.asType() : null);
  }

  /** Goes by the names alone. The class of getError may be out of sight behind a static import. */
  private static boolean makesMainError(Tree tree) {
    if (!(tree instanceof MethodInvocationTree)) {
      return false;
    }
    String call = ((MethodInvocationTree) tree).getMethodSelect().toString();
    return call.matches("(?s)(.*\\.)?(MainErrors\\.getError|SubErrors\\.getMainError|addSubError)")
        || call.equals("getError") && tree.toString().startsWith("getError(MainErrorType.");
  }

  private List<Json> via(TreePath path, Json type, List<Json> from) {
    return from.isEmpty() ? from : List.of(origin(path, type).put("from", from));
  }

  private Json origin(TreePath path, Json type) {
    return new Json().put("type", type).put("at", program.place(path));
  }
}
