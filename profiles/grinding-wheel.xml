<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Grinding wheel: density, height and sharpness of grains</title>
  <description>
    Each hill is a grain; the indices suit grains of about 100 µm, measured at a spacing of up to
    2.5 µm. A worn wheel has fewer, lower and flatter grains. The limits are examples: replace them
    with values from wheels that ground well.
  </description>
  <!-- Degree 2 takes out the wheel's curvature. -->
  <setting name="form" value="poly:2"/>
  <setting name="s-filter" value="8um"/>
  <setting name="prune" value="5%"/>
  <!-- A grain that the border cuts still has its peak in the field. -->
  <setting name="border" value="keep"/>
  <setting name="parameters" value="Sq,Ssk,Sz,Spk,Vvc,Spd,Spc,S5p,Shn,Shh,Sha"/>
  <!-- Steep flanks often return no light. -->
  <setting name="max-missing" value="20%"/>
  <limit parameter="Spd" min="40/mm2" max="80/mm2"/>
  <limit parameter="Shh" min="50um"/>
  <limit parameter="Spc" min="200/mm"/>
</recipe>
