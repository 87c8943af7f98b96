<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>sample</groupId>
  <artifactId>multi-module</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>orders</module>
    <module>stock</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <errorprone.version>2.42.0</errorprone.version>
    <iterlint.flags/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
            <arg>-Xplugin:ErrorProne -XepAllErrorsAsWarnings ${iterlint.flags}</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>${errorprone.version}</version>
            </path>
            <path>
              <groupId>dev.iterlint</groupId>
              <artifactId>iterlint-checks</artifactId>
              <version>0.1.0</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>iterlint-fix</id>
      <properties>
        <iterlint.flags>-XepPatchLocation:IN_PLACE -XepPatchChecks:IteratorReuse,StreamReuse,OneShotIterableReuse,DoubleNext,MutationDuringIteration,RemovalSkipsElement,CopyBeforeTraversal,CollectBeforeTraversal,HolderAsElement,ContainerAsElement,BoxedElementMismatch,LostElementWrite</iterlint.flags>
      </properties>
    </profile>
    <profile>
      <id>iterlint-baseline</id>
      <properties>
        <iterlint.flags>-XepOpt:Iterlint:UpdateBaseline=true -XepOpt:Iterlint:Baseline=${maven.multiModuleProjectDirectory}/iterlint-baseline.txt</iterlint.flags>
      </properties>
    </profile>
    <profile>
      <id>iterlint-gate</id>
      <properties>
        <iterlint.flags>-XepOpt:Iterlint:Gate=true -XepOpt:Iterlint:Baseline=${maven.multiModuleProjectDirectory}/iterlint-baseline.txt -XepOpt:Iterlint:Sarif=${maven.multiModuleProjectDirectory}/target/iterlint.sarif</iterlint.flags>
      </properties>
    </profile>
  </profiles>
</project>
