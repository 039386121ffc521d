# The helper that `ropgen import java` embeds. The compiler's tree API is not in release 8.
IMPORT_HELPER := internal/command/importer/java/javac/helper

.PHONY: lint-importer

lint-importer: tools-java
	$(subst --release 8,--release 11,$(JAVAC)) -d $(JAVA_BUILD)/importer $(IMPORT_HELPER)/*.java
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml $(IMPORT_HELPER)
