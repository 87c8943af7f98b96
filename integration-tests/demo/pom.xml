<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.iterlint</groupId>
    <artifactId>iterlint-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>iterlint-demo</artifactId>
  <name>iterlint demo</name>
  <description>Code with one mistake for each check. docs/builds.md has the setup for a real project.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <spotless.check.skip>true</spotless.check.skip>
  </properties>

  <dependencies>
    <!-- Only so that Maven builds the plugin first. -->
    <dependency>
      <groupId>dev.iterlint</groupId>
      <artifactId>iterlint-checks</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Findings show only when something is compiled, so every run starts afresh. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <release>17</release>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.self="override">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                <!-- Error Prone's own checks are off, so that all findings are iterlint's. -->
                <arg>-Xplugin:ErrorProne -XepDisableAllChecks -Xep:Iterlint</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.self="override">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
                <path>
                  <groupId>dev.iterlint</groupId>
                  <artifactId>iterlint-checks</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
