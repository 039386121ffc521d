# The application on easyopen that the conformance tests compile and start.
EASYOPEN := conformance/easyopen
EASYOPEN_TOOLS := $(TOOLS)/easyopen

.PHONY: tools-easyopen lint-easyopen

tools-easyopen: $(EASYOPEN_TOOLS)/fetched

$(EASYOPEN_TOOLS)/fetched: $(EASYOPEN)/pom.xml | tools-java
	rm -rf $(EASYOPEN_TOOLS)
	MAVEN_OPTS="$${MAVEN_OPTS:-} $(JVM_QUICK)" mvn --batch-mode --quiet --file $< \
		org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DincludeScope=runtime -DoutputDirectory=$(EASYOPEN_TOOLS)/lib
	touch $@

# The old jars' manifests name others that aren't beside them, which -Xlint:path would report.
lint-easyopen: tools-easyopen
	$(JAVAC) -Xlint:-path -cp '$(EASYOPEN_TOOLS)/lib/*' -d $(EASYOPEN)/target/lint $$(find $(EASYOPEN)/src -name '*.java')
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml $(EASYOPEN)/src/main/java
