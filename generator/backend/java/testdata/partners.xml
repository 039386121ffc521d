<?xml version="1.0" encoding="UTF-8"?>
<!-- Each profile is a partner's application, whose jars make partners-java copies out for the tests. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.ropgen.test</groupId>
  <artifactId>partner</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <!-- A profile names here what it leaves out of the SDK's dependencies. -->
    <excluded>nothing</excluded>
  </properties>

  <dependencies>
    <!-- The pom of snapshots/sample/java. -->
    <dependency>
      <groupId>com.ropgen.test</groupId>
      <artifactId>generated-sdk</artifactId>
      <version>0</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>com.squareup.okhttp3</groupId>
          <artifactId>${excluded}</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>boot</id>
      <dependencyManagement>
        <dependencies>
          <dependency>
            <groupId>org.springframework.boot</groupId>
            <artifactId>spring-boot-dependencies</artifactId>
            <version>${boot}</version>
            <type>pom</type>
            <scope>import</scope>
          </dependency>
        </dependencies>
      </dependencyManagement>
      <dependencies>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-web</artifactId>
        </dependency>
        <dependency>
          <groupId>com.google.code.gson</groupId>
          <artifactId>gson</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>mockito</id>
      <dependencies>
        <dependency>
          <groupId>org.mockito</groupId>
          <artifactId>mockito-core</artifactId>
          <version>4.11.0</version>
        </dependency>
      </dependencies>
    </profile>
    <!-- These two follow the README of the SDK. -->
    <profile>
      <id>okhttp4</id>
      <dependencies>
        <dependency>
          <groupId>com.squareup.okhttp3</groupId>
          <artifactId>okhttp</artifactId>
          <version>4.12.0</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>okhttp5</id>
      <properties>
        <excluded>okhttp</excluded>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.squareup.okhttp3</groupId>
          <artifactId>okhttp-jvm</artifactId>
          <version>5.1.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
