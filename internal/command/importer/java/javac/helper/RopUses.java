import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds the first use of each class under com.rop, whether or not javac can find the class. */
final class RopUses {
  private static final Pattern TOP_LEVEL_CLASS = Pattern.compile("com\\.rop(\\.[a-z]\\w*)*\\.[A-Z]\\w*");

  private RopUses() {}

  static List<Json> find(Program program, Iterable<? extends CompilationUnitTree> units) {
    Map<String, Json> found = new LinkedHashMap<>();
    TreePathScanner<Void, Void> finder = new TreePathScanner<>() {
      @Override
      public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        if (Character.isUpperCase(tree.getIdentifier().charAt(0))) {
          note(tree.toString());
        }
        return super.visitMemberSelect(tree, unused);
      }

      @Override
      public Void visitIdentifier(IdentifierTree tree, Void unused) {
        Element element = program.trees.getElement(getCurrentPath());
        if (element instanceof TypeElement) {
          note(((TypeElement) element).getQualifiedName().toString());
        }
        return null;
      }

      private void note(String name) {
        if (!found.containsKey(name) && TOP_LEVEL_CLASS.matcher(name).matches()) {
          found.put(name, new Json().put("name", name).put("at", program.place(getCurrentPath())));
        }
      }
    };
    units.forEach(unit -> finder.scan(new TreePath(unit), null));
    return new ArrayList<>(found.values());
  }
}
