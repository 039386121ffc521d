JAVA_TOOLS := $(TOOLS)/jvm
JAVA_BUILD := runtime/java/target
JAVA_LIB := $(JAVA_TOOLS)/lib/*
JAVA_OPTIONAL := $(JAVA_TOOLS)/optional/*
JAVA_JUNIT := $(JAVA_TOOLS)/junit/*
# What applications pin. Spring Boot 1.5 has Jackson 2.8.11, and 2.15 has only some of the later limits on reading.
JAVA_OLD := $(TOOLS)/java-old
JAVA_OLD_JARS := $(patsubst %,$(JAVA_OLD)/%.jar,jackson-core-2.8.11 jackson-core-2.15.4 okhttp-3.8.1 okhttp-3.12.13 okio-1.6.0 okio-1.17.2)
JVM_QUICK := -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
# Newer JDKs warn that release 8 is old, which says nothing about the code.
JAVAC := javac $(JVM_QUICK:%=-J%) --release 8 -encoding UTF-8 -proc:none -Xlint:all,-options -Xdoclint:all,-missing -Werror

MVN := MAVEN_OPTS="$${MAVEN_OPTS:-} $(JVM_QUICK)" mvn --batch-mode --quiet
# Each folder here is a partner's class path: the generated pom's dependencies, as Maven settles them beside a framework.
JAVA_PARTNERS := $(TOOLS)/jvm-partners
JAVA_PARTNER_POMS := generator/backend/java/testdata/partners.xml snapshots/sample/java/pom.xml
SPRING_BOOTS := 1.5.22.RELEASE 2.1.18.RELEASE 2.7.18 3.3.13 4.0.1

.PHONY: tools-java lint-java test-java classes-java partners-java

tools-java: $(JAVA_TOOLS)/fetched

# A stamp is a copy of what was asked for, so that a new checkout alone fetches nothing.
$(JAVA_TOOLS)/fetched: runtime/java/pom.xml
	@command -v javac >/dev/null && command -v mvn >/dev/null || \
		{ echo "Install JDK 17 or later and Maven. On Debian: apt-get install default-jdk-headless maven" >&2; exit 1; }
	cmp -s $< $@ || { rm -rf $(JAVA_TOOLS) && $(MVN) --file $< -Ptools -Dtools=$(JAVA_TOOLS) validate; }
	cp $< $@

tools: partners-java

partners-java: $(JAVA_PARTNERS)/fetched

partners-wanted = { echo $(SPRING_BOOTS); cat $(JAVA_PARTNER_POMS); }
# $(call partner-jars,PROFILE,FOLDER)
partner-jars = $(MVN) --file $< -P$(1) -DoutputDirectory=$(JAVA_PARTNERS)/$(2) \
	org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -Dtype=jar

$(JAVA_PARTNERS)/fetched: $(JAVA_PARTNER_POMS) make/java.mk | tools-java
	$(partners-wanted) | cmp -s - $@ || { rm -rf $(JAVA_PARTNERS) && \
		$(MVN) org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file -Dfile=$(word 2,$^) -Dpackaging=pom \
			-DgroupId=com.ropgen.test -DartifactId=generated-sdk -Dversion=0 -DgeneratePom=false && \
		$(foreach boot,$(SPRING_BOOTS),$(call partner-jars,boot -Dboot=$(boot),boot-$(boot)) &&) \
		$(call partner-jars,mockito,mockito) && $(call partner-jars,okhttp4,okhttp4) && $(call partner-jars,okhttp5,okhttp5); }
	$(partners-wanted) > $@

copy-jar = $(MVN) org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=$(JAVA_OLD) -Dartifact=$(1):$*

$(JAVA_OLD)/jackson-core-%.jar: | tools-java
	$(call copy-jar,com.fasterxml.jackson.core:jackson-core)

$(JAVA_OLD)/okhttp-%.jar: | tools-java
	$(call copy-jar,com.squareup.okhttp3:okhttp)

$(JAVA_OLD)/okio-%.jar: | tools-java
	$(call copy-jar,com.squareup.okio:okio)

classes-java: tools-java
	rm -rf $(JAVA_BUILD)/direct
	$(JAVAC) -cp '$(JAVA_LIB):$(JAVA_OPTIONAL):$(JAVA_JUNIT)' -d $(JAVA_BUILD)/direct $$(find runtime/java/src -name '*.java')

lint-java: classes-java
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml \
		runtime/java/src conformance/drivers/java bench/clients/java generator/publish/testdata/partner/java/src generator/backend/java/testdata

# $(call junit,JARS) runs tests with JARS ahead of the usual ones.
junit = java $(JVM_QUICK) -Dfile.encoding=GBK -Duser.language=tr -Duser.timezone=America/Lima -Dold.jars=$(JAVA_OLD) \
	-cp '$(1)$(JAVA_LIB):$(JAVA_JUNIT):$(JAVA_BUILD)/direct' org.junit.platform.console.ConsoleLauncher execute \
	--include-engine junit-jupiter --fail-if-no-tests --disable-banner --details summary

test-java: classes-java partners-java $(JAVA_OLD_JARS)
	$(call junit,) $(patsubst %.java,--select-class com.ropgen.sdk.rop.%,$(notdir $(wildcard runtime/java/src/test/java/com/ropgen/sdk/rop/*Test.java)))
	$(JAVAC) -cp '$(JAVA_OLD)/jackson-core-2.8.11.jar:$(JAVA_BUILD)/direct' -d $(JAVA_BUILD)/oldest $$(grep -rL jackson.databind $$(grep -rlF jackson.core runtime/java/src/main))
	$(call junit,$(JAVA_OLD)/jackson-core-2.8.11.jar:) --select-class com.ropgen.sdk.rop.ReplyReaderTest
	$(call junit,$(JAVA_OLD)/jackson-core-2.15.4.jar:) --select-class com.ropgen.sdk.rop.ReplyReaderTest
	$(call junit,$(JAVA_OLD)/okhttp-3.12.13.jar:) --select-class com.ropgen.sdk.rop.ConnectionsTest
	$(call junit,$(JAVA_PARTNERS)/okhttp5/*:) --select-class com.ropgen.sdk.rop.ConnectionsTest
