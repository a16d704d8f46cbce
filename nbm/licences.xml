<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the licence of each BSD library, in the words that the libraries publish in their sources jars. -->
<project name="licences">
  <!-- Sets a property to a part of the comment at the head of a source file, without the comment's stars. -->
  <macrodef name="excerpt">
    <attribute name="property"/>
    <attribute name="of"/>
    <attribute name="matching"/>
    <sequential>
      <loadfile property="@{property}" srcfile="${target}/library-sources/@{of}" encoding="UTF-8">
        <filterchain>
          <tokenfilter delimoutput="\n">
            <replaceregex pattern="^ \* ?| +$" replace="" flags="g"/>
          </tokenfilter>
          <tokenfilter>
            <filetokenizer/>
            <containsregex pattern="\A.*?(@{matching}).*" replace="\1" flags="s"/>
          </tokenfilter>
        </filterchain>
      </loadfile>
      <fail unless="@{property}" message="@{of} no longer starts with its licence."/>
    </sequential>
  </macrodef>

  <macrodef name="licence">
    <attribute name="of"/>
    <attribute name="notice"/>
    <attribute name="terms"/>
    <sequential>
      <echo file="${work}/licences/@{of}.txt" encoding="UTF-8" message="@{of}&#10;@{notice}&#10;&#10;@{terms}&#10;"/>
    </sequential>
  </macrodef>

  <target name="licences" depends="empty">
    <property name="notice" value="Copyright.*?All rights reserved\."/>
    <property name="terms" value="Redistribution and use.*?SUCH DAMAGE\."/>
    <excerpt property="transforms" of="org/jtransforms/fft/FloatFFT_1D.java" matching="${notice}"/>
    <excerpt property="two.clauses" of="org/jtransforms/fft/FloatFFT_1D.java" matching="${terms}"/>
    <excerpt property="monkeys" of="com/twelvemonkeys/io/enc/PackBitsDecoder.java" matching="${notice}"/>
    <excerpt property="three.clauses" of="com/twelvemonkeys/io/enc/PackBitsDecoder.java" matching="${terms}"/>
    <excerpt property="arrays" of="org/visnow/jlargearrays/LargeArray.java" matching="${notice}"/>

    <licence of="JTransforms" notice="${transforms}" terms="${two.clauses}"/>
    <licence of="TwelveMonkeys" notice="${monkeys}" terms="${three.clauses}"/>
    <!-- Its own copies of the same terms lack their last line. -->
    <licence of="JLargeArrays" notice="${arrays}" terms="${two.clauses}"/>
    <!-- These publish no text on Maven Central, so they get the standard terms of their licence. -->
    <licence of="JMustache" notice="Copyright (c) 2010, Michael Bayne" terms="${three.clauses}"/>
    <licence of="zstd-jni" notice="Copyright (c) 2015 onward, Luben Karavelov" terms="${two.clauses}"/>
    <licence of="Zstandard" notice="Copyright (c) Meta Platforms, Inc. and affiliates" terms="${three.clauses}"/>

    <unzip src="${cli}/target/despeckle.jar" dest="${work}/licences">
      <patternset includes="META-INF/LICENSE META-INF/NOTICE"/>
      <globmapper from="META-INF/*" to="Apache-Commons-*.txt"/>
    </unzip>
    <copy file="src/main/THIRD-PARTY.txt" todir="${work}/licences"/>
    <fixcrlf srcdir="${work}/licences" encoding="UTF-8" eol="crlf"/>
  </target>
</project>
