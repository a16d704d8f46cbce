<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.snapdespeckle</groupId>
    <artifactId>snap-despeckle</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-despeckle-nbm</artifactId>
  <description>What users install: the NBMs, updates.xml and the download. Also the tests that need a real SNAP.</description>

  <properties>
    <cluster>${project.build.directory}/cluster</cluster>
    <!-- The oldest SNAP that the modules accept. In a module dependency, > means at least. -->
    <snap.oldest>12.0.0</snap.oldest>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.snapdespeckle</groupId>
      <artifactId>snap-despeckle-ops</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snapdespeckle</groupId>
      <artifactId>snap-despeckle-ui</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Only so that it is built before the download is packed. -->
    <dependency>
      <groupId>org.snapdespeckle</groupId>
      <artifactId>snap-despeckle-cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.snapdespeckle</groupId>
      <artifactId>snap-api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <OpenIDE-Module>org.snapdespeckle.ops</OpenIDE-Module>
              <OpenIDE-Module-Name>Despeckle Operators</OpenIDE-Module-Name>
              <OpenIDE-Module-Display-Category>SNAP Toolboxes</OpenIDE-Module-Display-Category>
              <OpenIDE-Module-Short-Description>Speckle filters for SAR images</OpenIDE-Module-Short-Description>
              <OpenIDE-Module-Long-Description>Removes speckle from SAR images and time series, measures the result and simulates speckle. These are the operators, which are all that gpt and Python need. For the menu and dialogs, install Despeckle Desktop too.</OpenIDE-Module-Long-Description>
              <OpenIDE-Module-Specification-Version>${project.version}</OpenIDE-Module-Specification-Version>
              <OpenIDE-Module-Java-Dependencies>Java > 17</OpenIDE-Module-Java-Dependencies>
              <OpenIDE-Module-Module-Dependencies>org.esa.snap.ceres.core > ${snap.oldest}, org.esa.snap.ceres.binding > ${snap.oldest}, org.esa.snap.ceres.jai > ${snap.oldest}, org.esa.snap.snap.core > ${snap.oldest}, org.esa.snap.snap.gpf > ${snap.oldest}</OpenIDE-Module-Module-Dependencies>
              <OpenIDE-Module-Public-Packages>org.snapdespeckle.core.*, org.snapdespeckle.core.quality.*, org.snapdespeckle.ops.*</OpenIDE-Module-Public-Packages>
              <AutoUpdate-Show-In-Client>true</AutoUpdate-Show-In-Client>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <!-- gpt has one flat class path with plugins first, so a library of ours under its own name would replace SNAP's. -->
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/shaded.jar</outputFile>
              <artifactSet>
                <!-- JLargeArrays declares its test library as a dependency. -->
                <excludes>
                  <exclude>junit:*</exclude>
                  <exclude>org.hamcrest:*</exclude>
                  <!-- A native library cannot be relocated, and the masks that the operators read are never in ZSTD. -->
                  <exclude>com.github.luben:zstd-jni</exclude>
                  <exclude>com.twelvemonkeys.common:common-image</exclude>
                  <exclude>com.twelvemonkeys.imageio:imageio-core</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.snapdespeckle.shaded.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jtransforms</pattern>
                  <shadedPattern>org.snapdespeckle.shaded.jtransforms</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.visnow</pattern>
                  <shadedPattern>org.snapdespeckle.shaded.visnow</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.twelvemonkeys</pattern>
                  <shadedPattern>org.snapdespeckle.shaded.twelvemonkeys</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.tukaani.xz</pattern>
                  <shadedPattern>org.snapdespeckle.shaded.xz</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                    <exclude>**/FloatingPointAsserts.class</exclude>
                  </excludes>
                </filter>
                <!-- Of TwelveMonkeys, only TIFF directories and PackBits are used. -->
                <filter>
                  <artifact>com.twelvemonkeys.*:*</artifact>
                  <includes>
                    <include>com/twelvemonkeys/imageio/metadata/*.class</include>
                    <include>com/twelvemonkeys/imageio/metadata/tiff/*</include>
                    <include>com/twelvemonkeys/io/enc/Decode*</include>
                    <include>com/twelvemonkeys/io/enc/PackBitsDecoder*</include>
                    <include>com/twelvemonkeys/lang/StringUtil*</include>
                    <include>com/twelvemonkeys/lang/Validate*</include>
                    <include>com/twelvemonkeys/util/*TokenIterator*</include>
                    <include>com/twelvemonkeys/util/CollectionUtil*</include>
                    <include>com/twelvemonkeys/util/DuplicateHandler*</include>
                    <include>com/twelvemonkeys/util/FilterIterator*</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The BSD libraries have their licence texts only in the heads of their source files. See licences.xml. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <classifier>sources</classifier>
              <includeArtifactIds>JTransforms,JLargeArrays,common-io</includeArtifactIds>
              <includes>**/FloatFFT_1D.java,**/LargeArray.java,**/PackBitsDecoder.java</includes>
              <outputDirectory>${project.build.directory}/library-sources</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <failOnMissingClassifierArtifact>true</failOnMissingClassifierArtifact>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.apache.netbeans.utilities</groupId>
            <artifactId>nbm-maven-harness</artifactId>
            <version>14.0</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${basedir}/pack.xml" inheritRefs="true">
                  <property name="ui.jar" value="${org.snapdespeckle:snap-despeckle-ui:jar}"/>
                  <property name="version" value="${project.version}"/>
                  <property name="released" value="${project.build.outputTimestamp}"/>
                  <property name="target" value="${project.build.directory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <despeckle.version>${project.version}</despeckle.version>
            <despeckle.released>${project.build.outputTimestamp}</despeckle.released>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The tests' TIFF writer, which is not built when tests are not compiled. -->
    <profile>
      <id>fixtures</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.snapdespeckle</groupId>
          <artifactId>snap-despeckle-geotiff</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
