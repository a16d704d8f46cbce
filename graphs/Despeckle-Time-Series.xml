<graph id="Despeckle-Time-Series">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${input}</file>
    </parameters>
  </node>
  <node id="Despeckle-Time-Series">
    <operator>Despeckle-Time-Series</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <sourceBands/>
      <unit>auto</unit>
      <looks/>
      <filter>learned</filter>
      <preset>balanced</preset>
      <strength>1</strength>
      <noiseFloor>true</noiseFloor>
      <localLooks>true</localLooks>
      <coarseGrid>true</coarseGrid>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Despeckle-Time-Series"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Filters the dates of a calibrated, co-registered stack together, one polarisation at a time.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="30.0"/>
    </node>
    <node id="Despeckle-Time-Series">
      <displayPosition x="240.0" y="30.0"/>
    </node>
    <node id="Write">
      <displayPosition x="470.0" y="30.0"/>
    </node>
  </applicationData>
</graph>
