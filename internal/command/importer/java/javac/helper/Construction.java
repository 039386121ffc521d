import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Finds the fields that are assigned while a class is made with no arguments, as Rop makes a request. */
final class Construction extends TreePathScanner<Void, Void> {
  private final Program program;
  private final TypeMirror type;
  private final Set<Element> visited;
  private final Set<String> assigned;

  private Construction(Program program, TypeMirror type, Set<Element> visited, Set<String> assigned) {
    this.program = program;
    this.type = type;
    this.visited = visited;
    this.assigned = assigned;
  }

  static Set<String> assignedFields(Program program, Element declared) {
    TypeMirror type = program.types.erasure(declared.asType());
    Construction finder = new Construction(program, type, new HashSet<>(), new TreeSet<>());
    TreePath path = program.declarations.get(declared);
    if (path != null) {
      for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
        if (member instanceof BlockTree || member instanceof MethodTree
            && ((MethodTree) member).getReturnType() == null && ((MethodTree) member).getParameters().isEmpty()) {
          finder.scan(new TreePath(path, member), null);
        }
      }
    }
    return finder.assigned;
  }

  @Override
  public Void visitAssignment(AssignmentTree tree, Void unused) {
    assigned.add(Program.lastName(tree.getVariable()));
    return super.visitAssignment(tree, unused);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
    // A setter that Lombok would add has no body to follow.
    String name = Program.lastName(tree);
    if (name.matches("set.+")) {
      assigned.add(Character.toLowerCase(name.charAt(3)) + name.substring(4));
    }
    for (ExecutableElement target : program.targets(getCurrentPath())) {
      TypeMirror owner = program.types.erasure(target.getEnclosingElement().asType());
      if (program.types.isSubtype(type, owner) && visited.add(target)) {
        new Construction(program, type, visited, assigned).scan(program.declarations.get(target), null);
      }
    }
    return super.visitMethodInvocation(tree, unused);
  }
}
