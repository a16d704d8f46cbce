<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Actions">
    <folder name="Operators">
      <file name="org-snapdespeckle-Despeckle-Learned.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Learned"/>
        <attr name="helpId" stringvalue="Despeckle-Learned"/>
        <attr name="displayName" stringvalue="Despeckle with the Learned Filter"/>
        <attr name="dialogTitle" stringvalue="Despeckle with the Learned Filter"/>
        <attr name="ShortDescription" stringvalue="A small neural network; the best on radar ground"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle"/>
        <attr name="helpId" stringvalue="Despeckle"/>
        <attr name="displayName" stringvalue="Despeckle"/>
        <attr name="dialogTitle" stringvalue="Despeckle"/>
        <attr name="ShortDescription" stringvalue="Collaborative patch filter for correlated speckle"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Time-Series.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Time-Series"/>
        <attr name="helpId" stringvalue="Despeckle-Time-Series"/>
        <attr name="displayName" stringvalue="Despeckle Time Series"/>
        <attr name="dialogTitle" stringvalue="Despeckle Time Series"/>
        <attr name="ShortDescription" stringvalue="Co-registered dates filtered together"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Polarimetric.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Polarimetric"/>
        <attr name="helpId" stringvalue="Despeckle-Polarimetric"/>
        <attr name="displayName" stringvalue="Despeckle Polarimetric Matrices"/>
        <attr name="dialogTitle" stringvalue="Despeckle Polarimetric Matrices"/>
        <attr name="ShortDescription" stringvalue="Covariance and coherency matrices: C2, C3, T3, C4 and T4"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Interferogram.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Interferogram"/>
        <attr name="helpId" stringvalue="Despeckle-Interferogram"/>
        <attr name="displayName" stringvalue="Despeckle Interferograms"/>
        <attr name="dialogTitle" stringvalue="Despeckle Interferograms"/>
        <attr name="ShortDescription" stringvalue="The phase and the coherence of an interferogram"/>
        <attr name="targetProductNameSuffix" stringvalue="_Flt"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Patch-Ordering.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Patch-Ordering"/>
        <attr name="helpId" stringvalue="Despeckle-Patch-Ordering"/>
        <attr name="displayName" stringvalue="Despeckle by Patch Ordering"/>
        <attr name="dialogTitle" stringvalue="Despeckle by Patch Ordering"/>
        <attr name="ShortDescription" stringvalue="Patch ordering, simultaneous sparse coding and wavelet refinement"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Diffusion.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Diffusion"/>
        <attr name="helpId" stringvalue="Despeckle-Diffusion"/>
        <attr name="displayName" stringvalue="Despeckle by Diffusion"/>
        <attr name="dialogTitle" stringvalue="Despeckle by Diffusion"/>
        <attr name="ShortDescription" stringvalue="Detail-preserving anisotropic diffusion"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Variational.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Variational"/>
        <attr name="helpId" stringvalue="Despeckle-Variational"/>
        <attr name="displayName" stringvalue="Despeckle by Variational G0 Model"/>
        <attr name="dialogTitle" stringvalue="Despeckle by Variational G0 Model"/>
        <attr name="ShortDescription" stringvalue="G0 likelihood with total variation and curvature"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-L0.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-L0"/>
        <attr name="helpId" stringvalue="Despeckle-L0"/>
        <attr name="displayName" stringvalue="Despeckle by L0 Minimisation"/>
        <attr name="dialogTitle" stringvalue="Despeckle by L0 Minimisation"/>
        <attr name="ShortDescription" stringvalue="L0 minimisation of differences of averages"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Normalized-Convolution.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Normalized-Convolution"/>
        <attr name="helpId" stringvalue="Despeckle-Normalized-Convolution"/>
        <attr name="displayName" stringvalue="Despeckle by Normalized Convolution"/>
        <attr name="dialogTitle" stringvalue="Despeckle by Normalized Convolution"/>
        <attr name="ShortDescription" stringvalue="Fusion of the median, sharpened and original images"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Despeckle-Baseline.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Despeckle-Baseline"/>
        <attr name="helpId" stringvalue="Despeckle-Baseline"/>
        <attr name="displayName" stringvalue="Despeckle with a Baseline Filter"/>
        <attr name="dialogTitle" stringvalue="Despeckle with a Baseline Filter"/>
        <attr name="ShortDescription" stringvalue="Published filters to compare with: Lee, PPB, SRAD and others"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
      </file>
      <file name="org-snapdespeckle-Speckle-Assess.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Speckle-Assess"/>
        <attr name="helpId" stringvalue="Speckle-Assess"/>
        <attr name="displayName" stringvalue="Assess Speckle Filtering"/>
        <attr name="dialogTitle" stringvalue="Assess Speckle Filtering"/>
        <attr name="ShortDescription" stringvalue="Measures how well a product was despeckled"/>
        <attr name="targetProductNameSuffix" stringvalue="_Assess"/>
      </file>
      <file name="org-snapdespeckle-Speckle-Simulate.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapdespeckle.ui.OpenDialogAction.create"/>
        <attr name="operatorName" stringvalue="Speckle-Simulate"/>
        <attr name="helpId" stringvalue="Speckle-Simulate"/>
        <attr name="displayName" stringvalue="Simulate Speckle"/>
        <attr name="dialogTitle" stringvalue="Simulate Speckle"/>
        <attr name="ShortDescription" stringvalue="Adds speckle to a clean image"/>
        <attr name="targetProductNameSuffix" stringvalue="_Sim"/>
      </file>
    </folder>
  </folder>

  <!-- The folders have the Microwave Toolbox's positions. Its two filters are at 100 and 200. -->
  <folder name="Menu">
    <folder name="Radar">
      <attr name="position" intvalue="510"/>
      <folder name="Speckle Filtering">
        <attr name="position" intvalue="200"/>
        <file name="org-snapdespeckle-before-filters.instance">
          <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
          <attr name="position" intvalue="305"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Learned.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Learned.instance"/>
          <attr name="position" intvalue="307"/>
        </file>
        <file name="org-snapdespeckle-Despeckle.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle.instance"/>
          <attr name="position" intvalue="310"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Time-Series.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Time-Series.instance"/>
          <attr name="position" intvalue="320"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Polarimetric.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Polarimetric.instance"/>
          <attr name="position" intvalue="325"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Interferogram.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Interferogram.instance"/>
          <attr name="position" intvalue="327"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Patch-Ordering.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Patch-Ordering.instance"/>
          <attr name="position" intvalue="330"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Diffusion.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Diffusion.instance"/>
          <attr name="position" intvalue="340"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Variational.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Variational.instance"/>
          <attr name="position" intvalue="350"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-L0.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-L0.instance"/>
          <attr name="position" intvalue="360"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Normalized-Convolution.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Normalized-Convolution.instance"/>
          <attr name="position" intvalue="370"/>
        </file>
        <file name="org-snapdespeckle-Despeckle-Baseline.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Baseline.instance"/>
          <attr name="position" intvalue="375"/>
        </file>
        <file name="org-snapdespeckle-before-measures.instance">
          <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
          <attr name="position" intvalue="380"/>
        </file>
        <file name="org-snapdespeckle-Speckle-Assess.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Speckle-Assess.instance"/>
          <attr name="position" intvalue="390"/>
        </file>
        <file name="org-snapdespeckle-Speckle-Simulate.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Speckle-Simulate.instance"/>
          <attr name="position" intvalue="395"/>
        </file>
      </folder>
      <!-- Goldstein's filter is at 300. -->
      <folder name="Interferometric">
        <attr name="position" intvalue="400"/>
        <folder name="Filtering">
          <attr name="position" intvalue="200"/>
          <file name="org-snapdespeckle-Despeckle-Interferogram.shadow">
            <attr name="originalFile" stringvalue="Actions/Operators/org-snapdespeckle-Despeckle-Interferogram.instance"/>
            <attr name="position" intvalue="327"/>
          </file>
        </folder>
      </folder>
    </folder>
  </folder>

  <folder name="OperatorUIs">
    <file name="org-snapdespeckle-Despeckle-Learned">
      <attr name="operatorName" stringvalue="Despeckle-Learned"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle">
      <attr name="operatorName" stringvalue="Despeckle"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Time-Series">
      <attr name="operatorName" stringvalue="Despeckle-Time-Series"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Polarimetric">
      <attr name="operatorName" stringvalue="Despeckle-Polarimetric"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Interferogram">
      <attr name="operatorName" stringvalue="Despeckle-Interferogram"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Patch-Ordering">
      <attr name="operatorName" stringvalue="Despeckle-Patch-Ordering"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Diffusion">
      <attr name="operatorName" stringvalue="Despeckle-Diffusion"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Variational">
      <attr name="operatorName" stringvalue="Despeckle-Variational"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-L0">
      <attr name="operatorName" stringvalue="Despeckle-L0"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Normalized-Convolution">
      <attr name="operatorName" stringvalue="Despeckle-Normalized-Convolution"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Despeckle-Baseline">
      <attr name="operatorName" stringvalue="Despeckle-Baseline"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Speckle-Assess">
      <attr name="operatorName" stringvalue="Speckle-Assess"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
    <file name="org-snapdespeckle-Speckle-Simulate">
      <attr name="operatorName" stringvalue="Speckle-Simulate"/>
      <attr name="operatorUIClass" stringvalue="org.snapdespeckle.ui.DespeckleOperatorUI"/>
    </file>
  </folder>

  <folder name="Services">
    <folder name="JavaHelp">
      <file name="org-snapdespeckle-ui.xml" url="helpset-ref.xml">
        <attr name="position" intvalue="5995"/>
      </file>
    </folder>
  </folder>
</filesystem>
