<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.iterlint</groupId>
    <artifactId>iterlint-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>iterlint-benchmark</artifactId>
  <name>iterlint benchmark</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <benchmark.errorprone>${errorprone.version}</benchmark.errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.iterlint</groupId>
      <artifactId>iterlint-checks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only so that Maven builds it first. -->
    <dependency>
      <groupId>dev.iterlint</groupId>
      <artifactId>iterlint-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Every build compiles the benchmark; -Dbenchmark=NAMES runs it. -->
    <profile>
      <id>benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-Dmaven.home=${maven.home}</argument>
                    <argument>-Dmaven.repo.local=${settings.localRepository}</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.iterlint.benchmark.Benchmark</argument>
                    <argument>${project.basedir}/../../checks/target/iterlint-checks-${project.version}.jar</argument>
                    <argument>${benchmark.errorprone}</argument>
                    <argument>${benchmark}</argument>
                    <argument>${project.basedir}/../../tools/cli/target/iterlint.jar</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
