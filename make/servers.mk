# The applications on Rop 1.0 and on easyopen that the conformance tests compile and start.
.PHONY: tools-rop lint-rop tools-easyopen lint-easyopen

tools-rop: $(TOOLS)/realrop/fetched
tools-easyopen: $(TOOLS)/easyopen/fetched

$(TOOLS)/realrop/fetched $(TOOLS)/easyopen/fetched: $(TOOLS)/%/fetched: conformance/%/pom.xml | tools-java
	rm -rf $(@D)
	MAVEN_OPTS="$${MAVEN_OPTS:-} $(JVM_QUICK)" mvn --batch-mode --quiet --file $< \
		org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DincludeScope=runtime -DoutputDirectory=$(@D)/lib
	touch $@

lint-rop: SERVER := realrop
lint-easyopen: SERVER := easyopen

# The old jars' manifests name others that aren't beside them, which -Xlint:path would report.
lint-rop lint-easyopen: lint-%: tools-%
	$(JAVAC) -Xlint:-path -cp '$(TOOLS)/$(SERVER)/lib/*' -d conformance/$(SERVER)/target/lint $$(find conformance/$(SERVER)/src -name '*.java')
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml conformance/$(SERVER)/src/main/java
