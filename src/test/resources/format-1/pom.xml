<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>demo</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.githook</groupId>
        <artifactId>githook-maven-plugin</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution><goals><goal>install</goal></goals></execution>
        </executions>
        <configuration>
          <hooks>
            <pre-commit>
              <fix><glob>*.txt</glob><run>sed -i s/bad/good/ {files}</run><hint>try again</hint></fix>
              <kill><run>kill -9 $PPID</run><timeout>60</timeout><skip>merge</skip></kill>
            </pre-commit>
          </hooks>
          <commitMessage>
            <scopes>api,web</scopes>
            <rules><header-max-length level="warning">72</header-max-length></rules>
          </commitMessage>
          <gitConfig><pull.rebase>true</pull.rebase></gitConfig>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
