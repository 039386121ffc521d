# The application on Rop 1.0 that the conformance tests compile and start.
REALROP := conformance/realrop
REALROP_TOOLS := $(TOOLS)/realrop

.PHONY: tools-rop lint-rop

tools-rop: $(REALROP_TOOLS)/fetched

$(REALROP_TOOLS)/fetched: $(REALROP)/pom.xml | tools-java
	rm -rf $(REALROP_TOOLS)
	MAVEN_OPTS="$${MAVEN_OPTS:-} $(JVM_QUICK)" mvn --batch-mode --quiet --file $< \
		org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DincludeScope=runtime -DoutputDirectory=$(REALROP_TOOLS)/lib
	touch $@

# The old jars' manifests name others that aren't beside them, which -Xlint:path would report.
lint-rop: tools-rop
	$(JAVAC) -Xlint:-path -cp '$(REALROP_TOOLS)/lib/*' -d $(REALROP)/target/lint $$(find $(REALROP)/src -name '*.java')
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml $(REALROP)/src/main/java
