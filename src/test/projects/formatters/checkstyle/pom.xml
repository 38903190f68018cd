<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>formatters</artifactId>
    <version>1</version>
  </parent>
  <artifactId>checkstyle</artifactId>
  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <phase>process-sources</phase>
            <goals><goal>check</goal></goals>
            <configuration>
              <checkstyleRules>
                <module name="Checker">
                  <module name="TreeWalker">
                    <module name="AvoidStarImport"/>
                    <module name="MemberName">
                      <property name="severity" value="${naming}"/>
                    </module>
                    <module name="ParameterName">
                      <property name="severity" value="info"/>
                    </module>
                  </module>
                </module>
              </checkstyleRules>
              <propertyExpansion>naming=warning</propertyExpansion>
              <violationSeverity>warning</violationSeverity>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <suppressionsLocation>suppressions.xml</suppressionsLocation>
              <failOnViolation>${strict}</failOnViolation>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
