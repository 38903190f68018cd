<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>formatters</artifactId>
    <version>1</version>
  </parent>
  <artifactId>checkstyle-3.3</artifactId>
  <build>
    <plugins>
      <plugin>
        <groupId>org.commonjava.maven.plugins</groupId>
        <artifactId>directory-maven-plugin</artifactId>
        <version>1.0</version>
        <executions>
          <execution>
            <goals><goal>highest-basedir</goal></goals>
            <configuration><property>top</property></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- This version brings google-collections, whose classes have the names of Guava's. -->
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <!-- The rules are in an execution of the report goal. The oracle runs "check" with its settings. -->
            <id>report</id>
            <phase>verify</phase>
            <goals><goal>checkstyle</goal></goals>
            <configuration>
              <checkstyleRules>
                <module name="Checker">
                  <module name="TreeWalker">
                    <module name="AvoidStarImport"/>
                  </module>
                </module>
              </checkstyleRules>
              <suppressionsLocation>${top}/checkstyle/suppressions.xml</suppressionsLocation>
              <failsOnError>${strict}</failsOnError>
              <failOnViolation>false</failOnViolation>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
