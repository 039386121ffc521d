import java.net.URI;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A source file that is already decoded, and is known by its number. */
final class Source extends SimpleJavaFileObject {
  private final String className;
  private final String text;

  Source(int number, String className, String text) {
    super(URI.create("source:/" + number), Kind.SOURCE);
    this.className = className;
    this.text = text;
  }

  static Json place(JavaFileObject file, long line) {
    URI uri = file.toUri();
    if (!"source".equals(uri.getScheme())) {
      return null;
    }
    return new Json().put("file", Integer.valueOf(uri.getPath().substring(1))).put("line", Math.max(line, 1));
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.SOURCE && className.equals(simpleName);
  }
}
