<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Additive surface: powder-bed fusion, as built</title>
  <description>
    Hills are adhering particles and spatter; the deepest dales matter for fatigue. The indices suit
    a field of 2.5 mm or more, at a spacing of up to 8 µm. The limits are examples: replace them with
    those of your drawing.
  </description>
  <setting name="s-filter" value="25um"/>
  <setting name="l-filter" value="2.5mm"/>
  <setting name="prune" value="5%"/>
  <!-- The deepest dales are the largest, so they reach the border first. -->
  <setting name="border" value="keep"/>
  <setting name="parameters" value="Sa,Sq,Ssk,Sku,Sp,Sv,Sz,Sal,Str,Sdq,Sdr,Spk,Svk,Spd,Spc,S5v,S10z"/>
  <!-- Overhangs and steep particles often return no light. -->
  <setting name="max-missing" value="20%"/>
  <limit parameter="Sa" max="15um" rule="16%"/>
  <limit parameter="S5v" max="80um"/>
  <limit parameter="Sz" max="200um"/>
</recipe>
