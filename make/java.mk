JAVA_TOOLS := $(TOOLS)/java
JAVA_BUILD := runtime/java/target
JAVA_LIB := $(JAVA_TOOLS)/lib/*
JAVA_JUNIT := $(JAVA_TOOLS)/junit/*
JVM_QUICK := -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
# Newer JDKs warn that release 8 is old, which says nothing about the code.
JAVAC := javac $(JVM_QUICK:%=-J%) --release 8 -encoding UTF-8 -proc:none -Xlint:all,-options -Xdoclint:all,-missing -Werror

.PHONY: tools-java lint-java test-java classes-java

tools-java: $(JAVA_TOOLS)/fetched

$(JAVA_TOOLS)/fetched: runtime/java/pom.xml
	@command -v javac >/dev/null && command -v mvn >/dev/null || \
		{ echo "Install JDK 17 or later and Maven. On Debian: apt-get install default-jdk-headless maven" >&2; exit 1; }
	rm -rf $(JAVA_TOOLS)
	MAVEN_OPTS="$${MAVEN_OPTS:-} $(JVM_QUICK)" mvn --batch-mode --quiet --file $< -Ptools -Dtools=$(JAVA_TOOLS) validate
	touch $@

classes-java: tools-java
	rm -rf $(JAVA_BUILD)/direct
	$(JAVAC) -cp '$(JAVA_LIB):$(JAVA_JUNIT)' -d $(JAVA_BUILD)/direct $$(find runtime/java/src -name '*.java')

lint-java: classes-java
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml \
		runtime/java/src conformance/drivers/java bench/clients/java generator/publish/testdata/partner/java/src generator/backend/java/testdata

test-java: classes-java
	java $(JVM_QUICK) -Dfile.encoding=GBK -Duser.language=tr -Duser.timezone=America/Lima \
		-cp '$(JAVA_LIB):$(JAVA_JUNIT):$(JAVA_BUILD)/direct' org.junit.platform.console.ConsoleLauncher execute \
		--scan-classpath $(JAVA_BUILD)/direct --include-engine junit-jupiter --fail-if-no-tests --disable-banner --details summary
