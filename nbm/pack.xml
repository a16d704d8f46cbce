<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs the module jars with NetBeans' own tasks, which take all that they say of a module from its manifest, and then
  the download. No date, file mode or name of this machine's gets in, so that two builds give the same bytes.
-->
<project name="pack" default="download">
  <taskdef name="createmodulexml" classname="org.netbeans.nbbuild.CreateModuleXML"/>
  <taskdef name="makenbm" classname="org.netbeans.nbbuild.MakeNBM"/>
  <taskdef name="genlist" classname="org.netbeans.nbbuild.MakeListOfNBM"/>
  <taskdef name="makeupdatedesc" classname="org.netbeans.nbbuild.MakeUpdateDesc"/>

  <import file="licences.xml"/>

  <property name="work" location="${target}/pack"/>
  <property name="cli" location="../snap-despeckle-cli"/>
  <property name="folder" value="snap-despeckle-${version}"/>

  <!-- Sets a property to the release's time, in an order of its fields from the year, \1, to the second, \6. -->
  <macrodef name="date">
    <attribute name="property"/>
    <attribute name="fields"/>
    <sequential>
      <loadresource property="@{property}">
        <propertyresource name="released"/>
        <filterchain>
          <replaceregex pattern="(\d+)-(\d+)-(\d+)T(\d+):(\d+):(\d+)Z" replace="@{fields}"/>
        </filterchain>
      </loadresource>
    </sequential>
  </macrodef>
  <date property="zip.time" fields="\1-\2-\3T\4:\5:\6"/>
  <date property="nbm.date" fields="\1/\2/\3"/>
  <date property="catalogue.time" fields="\6/\5/\4/\3/\2/\1"/>

  <!-- Copies an archive with a fixed order, dates and modes. Its manifest is taken from a second one, and comes first. -->
  <macrodef name="repack">
    <attribute name="from"/>
    <attribute name="manifest" default="@{from}"/>
    <attribute name="to"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <delete file="@{to}"/>
      <zip destfile="@{to}" modificationtime="${zip.time}" encoding="UTF-8" duplicate="preserve">
        <zipfileset src="@{manifest}" includes="META-INF/MANIFEST.MF" filemode="644" dirmode="755"/>
        <zipfileset src="@{from}" filemode="644" dirmode="755"/>
        <more/>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="pack">
    <attribute name="name"/>
    <attribute name="jar"/>
    <element name="contents" implicit="true" optional="true"/>
    <sequential>
      <repack from="@{jar}" to="${cluster}/modules/org-snapdespeckle-@{name}.jar">
        <contents/>
      </repack>
      <createmodulexml xmldir="${cluster}/config/Modules">
        <enabled dir="${cluster}" includes="modules/org-snapdespeckle-@{name}.jar"/>
      </createmodulexml>
      <genlist outputfiledir="${cluster}" module="modules/org-snapdespeckle-@{name}.jar">
        <fileset dir="${cluster}" includes="modules/org-snapdespeckle-@{name}.jar config/Modules/org-snapdespeckle-@{name}.xml"/>
      </genlist>
      <makenbm file="${work}/@{name}.nbm" productdir="${cluster}" releasedate="${nbm.date}"
               module="modules/org-snapdespeckle-@{name}.jar" distribution="snap-despeckle-@{name}.nbm"
               needsrestart="true" alwayscreatenbm="true">
        <license file="../LICENSE"/>
      </makenbm>
      <repack from="${work}/@{name}.nbm" manifest="${work}/bare.zip" to="${target}/snap-despeckle-@{name}.nbm"/>
    </sequential>
  </macrodef>

  <target name="empty">
    <delete dir="${work}"/>
    <delete dir="${cluster}/config"/>
    <mkdir dir="${work}/licences"/>
  </target>

  <target name="catalogue" depends="licences">
    <mkdir dir="${cluster}/modules"/>
    <mkdir dir="${cluster}/config/Modules"/>
    <!-- An NBM keeps a manifest, but not the name of the Java that packed it. -->
    <echo file="${work}/MANIFEST.MF" message="Manifest-Version: 1.0&#13;&#10;&#13;&#10;"/>
    <zip destfile="${work}/bare.zip">
      <zipfileset prefix="META-INF" file="${work}/MANIFEST.MF"/>
    </zip>
    <pack name="ops" jar="${target}/shaded.jar">
      <zipfileset prefix="META-INF/licences" dir="${work}/licences"/>
    </pack>
    <pack name="ui" jar="${ui.jar}"/>
    <delete file="${target}/updates.xml"/>
    <makeupdatedesc desc="${target}/updates.xml">
      <fileset dir="${target}" includes="*.nbm"/>
    </makeupdatedesc>
    <replaceregexp file="${target}/updates.xml" encoding="UTF-8" match='timestamp="[^"]*"'
                   replace='timestamp="${catalogue.time}"'/>
  </target>

  <target name="download" depends="catalogue">
    <!-- Whatever the checkout's line ends, each script has those that its shell needs. -->
    <copy todir="${work}/scripts">
      <fileset dir="src/main/archive"/>
    </copy>
    <copy todir="${work}/scripts/lib">
      <fileset dir="${cli}" includes="jvm.*"/>
    </copy>
    <fixcrlf srcdir="${work}/scripts" encoding="UTF-8" includes="**/*.cmd *.txt" eol="crlf"/>
    <fixcrlf srcdir="${work}/scripts" encoding="UTF-8" excludes="**/*.cmd *.txt" eol="lf"/>
    <repack from="${cli}/target/despeckle.jar" to="${work}/despeckle.jar">
      <zipfileset prefix="META-INF/licences" dir="${work}/licences"/>
    </repack>
    <delete>
      <fileset dir="${target}" includes="*.zip *.sha256"/>
    </delete>
    <zip destfile="${target}/${folder}.zip" modificationtime="${zip.time}" encoding="UTF-8">
      <zipfileset prefix="${folder}" dir="${work}/scripts" includes="despeckle" filemode="755"/>
      <zipfileset prefix="${folder}" dir="${work}/scripts" excludes="despeckle"/>
      <zipfileset prefix="${folder}" dir="${target}" includes="*.nbm updates.xml"/>
      <zipfileset fullpath="${folder}/lib/despeckle.jar" file="${work}/despeckle.jar"/>
      <zipfileset prefix="${folder}/graphs" dir="../graphs" includes="*.xml"/>
      <zipfileset prefix="${folder}/manual" dir="../snap-despeckle-ui/target/manual"/>
      <zipfileset fullpath="${folder}/licences/GPL-3.0.txt" file="../LICENSE"/>
      <zipfileset prefix="${folder}/licences" dir="${work}/licences"/>
    </zip>
    <checksum algorithm="SHA-256" fileext=".sha256" pattern="{0}  {1}" forceoverwrite="true">
      <fileset dir="${target}" includes="*.zip *.nbm"/>
    </checksum>
  </target>
</project>
