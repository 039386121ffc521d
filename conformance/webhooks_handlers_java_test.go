package conformance

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// springApplication serves the README's controller.
const springApplication = `import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

@EnableAutoConfiguration
@Import(NotificationController.class)
public class Main {
  public static void main(String[] args) {
    Environment settings =
        SpringApplication.run(Main.class, "--server.address=127.0.0.1", "--server.port=" + System.getenv("PORT")).getEnvironment();
    System.out.println("http://127.0.0.1:" + settings.getProperty("local.server.port") + "/");
  }
}
`

func init() {
	handlerBuilders["java"] = func(t *testing.T, tools toolchain.Toolchain, sdk toolchain.SDK, code string) toolchain.Command {
		boots, _ := filepath.Glob(toolchain.Tools("jvm-partners", "boot-3.*"))
		if len(boots) == 0 {
			toolchain.Require(t, errors.New("there is no Spring Boot: run make partners-java"))
		}
		check(t, tools.Build(t.Context(), sdk))
		folder := t.TempDir()
		check(t, os.WriteFile(filepath.Join(folder, "NotificationController.java"), []byte(code), 0o644))
		check(t, os.WriteFile(filepath.Join(folder, "Main.java"), []byte(springApplication), 0o644))
		classPath := strings.Join([]string{folder, filepath.Join(sdk.Work, "java-classes"), filepath.Join(boots[0], "*")}, string(os.PathListSeparator))
		_, err := toolchain.Command{Dir: folder, Args: []string{
			"javac", "-J-XX:TieredStopAtLevel=1", "-proc:none", "-encoding", "UTF-8", "-cp", classPath, "Main.java", "NotificationController.java",
		}}.Run(t.Context())
		check(t, err)
		return toolchain.Command{Dir: folder, Args: []string{
			"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + folder, "-cp", classPath, "Main",
		}}
	}
}
