<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.snapdespeckle</groupId>
    <artifactId>snap-despeckle</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-despeckle-ui</artifactId>
  <description>The SNAP Desktop module: menu items, dialogs with a preview, help and graph templates.</description>

  <properties>
    <netbeans.version>RELEASE210</netbeans.version>
    <!-- The oldest SNAP that the module accepts. -->
    <snap.oldest>12.0.0</snap.oldest>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.snapdespeckle</groupId>
      <artifactId>snap-despeckle-ops</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-modules</artifactId>
      <version>${netbeans.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- These two only make the help set and the manual, during the build. -->
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.27.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.help</groupId>
      <artifactId>javahelp</artifactId>
      <version>2.0.05</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-awt</artifactId>
      <version>${netbeans.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-openide-modules</artifactId>
              <version>${netbeans.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>help-and-graphs</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.snapdespeckle.ui.build.Resources</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}/..</argument>
                <argument>${project.build.outputDirectory}/org/snapdespeckle/ui</argument>
                <argument>${project.build.directory}/manual</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>org/snapdespeckle/ui/build/**</exclude>
          </excludes>
          <archive>
            <manifestEntries>
              <OpenIDE-Module>org.snapdespeckle.ui</OpenIDE-Module>
              <OpenIDE-Module-Name>Despeckle Desktop</OpenIDE-Module-Name>
              <OpenIDE-Module-Display-Category>SNAP Toolboxes</OpenIDE-Module-Display-Category>
              <OpenIDE-Module-Short-Description>Speckle filters under Radar, with a live preview</OpenIDE-Module-Short-Description>
              <OpenIDE-Module-Long-Description>Adds the Despeckle operators to Radar, Speckle Filtering and to Graph Builder, with a live preview, help pages and graph templates. Needs the Despeckle operators.</OpenIDE-Module-Long-Description>
              <OpenIDE-Module-Specification-Version>${project.version}</OpenIDE-Module-Specification-Version>
              <OpenIDE-Module-Layer>org/snapdespeckle/ui/layer.xml</OpenIDE-Module-Layer>
              <OpenIDE-Module-Public-Packages>-</OpenIDE-Module-Public-Packages>
              <OpenIDE-Module-Java-Dependencies>Java > 17</OpenIDE-Module-Java-Dependencies>
              <OpenIDE-Module-Module-Dependencies>org.snapdespeckle.ops > ${project.version}, org.openide.modules > 7.26, org.esa.snap.ceres.binding > ${snap.oldest}, org.esa.snap.ceres.core > ${snap.oldest}, org.esa.snap.ceres.jai > ${snap.oldest}, org.esa.snap.snap.core > ${snap.oldest}, org.esa.snap.snap.gpf > ${snap.oldest}, org.esa.snap.snap.gpf.ui > ${snap.oldest}, org.esa.snap.snap.rcp > ${snap.oldest}, org.esa.snap.snap.engine.utilities > ${snap.oldest}, org.esa.snap.snap.ui > ${snap.oldest}, org.esa.snap.snap.graph.builder > ${snap.oldest}</OpenIDE-Module-Module-Dependencies>
              <AutoUpdate-Show-In-Client>true</AutoUpdate-Show-In-Client>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Compiles against this project's declarations of SNAP's API. Naming the esa profile turns this one off. -->
    <profile>
      <id>declarations</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.snapdespeckle</groupId>
          <artifactId>snap-api</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>esa</id>
      <repositories>
        <repository>
          <id>esa-snap</id>
          <url>https://nexus.snap-ci.ovh/repository/snap-maven-public/</url>
        </repository>
      </repositories>
      <dependencies>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-graph-builder</artifactId>
          <version>13.0.2</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
