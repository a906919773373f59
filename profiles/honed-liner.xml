<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Plateau-honed cylinder liner: core, peaks and oil grooves</title>
  <description>
    The robust L-filter follows the plateau and does not sink into the grooves. The indices suit a
    field of 1 mm or more, at a spacing of up to 2.5 µm. The limits are examples: replace them with
    those of your drawing.
  </description>
  <!-- Degree 2 takes out the bore's curvature, whichever way its axis lies. -->
  <setting name="form" value="poly:2"/>
  <setting name="s-filter" value="8um"/>
  <setting name="l-filter" value="0.8mm"/>
  <setting name="l-filter-type" value="robust"/>
  <setting name="parameters" value="Sa,Ssk,Sk,Spk,Svk,Smrk1,Smrk2,Sak2,Vmp,Vvv,Std"/>
  <setting name="max-missing" value="5%"/>
  <limit parameter="Spk" max="0.3um"/>
  <limit parameter="Sk" max="1um"/>
  <limit parameter="Svk" min="0.8um" max="2.5um"/>
  <limit parameter="Smrk2" min="65%" max="90%"/>
</recipe>
