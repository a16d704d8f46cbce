<graph id="Quad-Pol-SLC-to-T3">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${input}</file>
    </parameters>
  </node>
  <node id="Calibration">
    <operator>Calibration</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <sourceBands/>
      <auxFile>Latest Auxiliary File</auxFile>
      <externalAuxFile/>
      <outputImageInComplex>true</outputImageInComplex>
      <outputImageScaleInDb>false</outputImageScaleInDb>
      <createGammaBand>false</createGammaBand>
      <createBetaBand>false</createBetaBand>
      <selectedPolarisations/>
      <outputSigmaBand>true</outputSigmaBand>
      <outputGammaBand>false</outputGammaBand>
      <outputBetaBand>false</outputBetaBand>
    </parameters>
  </node>
  <node id="Despeckle-Polarimetric">
    <operator>Despeckle-Polarimetric</operator>
    <sources>
      <sourceProduct refid="Calibration"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <sourceBands/>
      <unit>auto</unit>
      <looks/>
      <preset>balanced</preset>
      <strength>1</strength>
      <filter>learned</filter>
      <matrix>auto</matrix>
      <localLooks>true</localLooks>
      <coarseGrid>true</coarseGrid>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Despeckle-Polarimetric"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>A quad-polarised SLC to a calibrated, despeckled T3 matrix, ready for decompositions, classifiers and terrain correction.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="30.0"/>
    </node>
    <node id="Calibration">
      <displayPosition x="240.0" y="30.0"/>
    </node>
    <node id="Despeckle-Polarimetric">
      <displayPosition x="470.0" y="30.0"/>
    </node>
    <node id="Write">
      <displayPosition x="470.0" y="100.0"/>
    </node>
  </applicationData>
</graph>
