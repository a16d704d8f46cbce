<graph id="Sentinel-1-SLC-to-C2-H-Alpha">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${input}</file>
    </parameters>
  </node>
  <node id="Apply-Orbit-File">
    <operator>Apply-Orbit-File</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <orbitType>Sentinel Precise (Auto Download)</orbitType>
      <polyDegree>3</polyDegree>
      <continueOnFail>true</continueOnFail>
    </parameters>
  </node>
  <node id="Calibration">
    <operator>Calibration</operator>
    <sources>
      <sourceProduct refid="Apply-Orbit-File"/>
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
  <node id="TOPSAR-Deburst">
    <operator>TOPSAR-Deburst</operator>
    <sources>
      <sourceProduct refid="Calibration"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <selectedPolarisations/>
    </parameters>
  </node>
  <node id="Polarimetric-Matrices">
    <operator>Polarimetric-Matrices</operator>
    <sources>
      <sourceProduct refid="TOPSAR-Deburst"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <matrix>C2</matrix>
    </parameters>
  </node>
  <node id="Multilook">
    <operator>Multilook</operator>
    <sources>
      <sourceProduct refid="Polarimetric-Matrices"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <sourceBands/>
      <nRgLooks>4</nRgLooks>
      <nAzLooks>1</nAzLooks>
      <outputIntensity>false</outputIntensity>
      <grSquarePixel>true</grSquarePixel>
    </parameters>
  </node>
  <node id="Despeckle-Polarimetric">
    <operator>Despeckle-Polarimetric</operator>
    <sources>
      <sourceProduct refid="Multilook"/>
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
  <node id="Polarimetric-Decomposition">
    <operator>Polarimetric-Decomposition</operator>
    <sources>
      <sourceProduct refid="Despeckle-Polarimetric"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <decomposition>H-Alpha Dual Pol Decomposition</decomposition>
      <windowSize>1</windowSize>
    </parameters>
  </node>
  <node id="BandMerge">
    <operator>BandMerge</operator>
    <sources>
      <sourceProduct refid="Despeckle-Polarimetric"/>
      <sourceProduct.1 refid="Polarimetric-Decomposition"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <sourceBands/>
      <geographicError>1.0E-5</geographicError>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="BandMerge"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Dual-polarised Sentinel-1 IW SLC, whole or split, to a debursted, multilooked, despeckled C2 matrix with its entropy, anisotropy and alpha. The decomposition needs no window of its own.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="30.0"/>
    </node>
    <node id="Apply-Orbit-File">
      <displayPosition x="240.0" y="30.0"/>
    </node>
    <node id="Calibration">
      <displayPosition x="470.0" y="30.0"/>
    </node>
    <node id="TOPSAR-Deburst">
      <displayPosition x="470.0" y="100.0"/>
    </node>
    <node id="Polarimetric-Matrices">
      <displayPosition x="240.0" y="100.0"/>
    </node>
    <node id="Multilook">
      <displayPosition x="20.0" y="100.0"/>
    </node>
    <node id="Despeckle-Polarimetric">
      <displayPosition x="20.0" y="170.0"/>
    </node>
    <node id="Polarimetric-Decomposition">
      <displayPosition x="240.0" y="170.0"/>
    </node>
    <node id="BandMerge">
      <displayPosition x="240.0" y="240.0"/>
    </node>
    <node id="Write">
      <displayPosition x="470.0" y="240.0"/>
    </node>
  </applicationData>
</graph>
