<?xml version="1.0" encoding="UTF-8"?>
<!-- Every construct of version 1. -->
<softgauges version="1">
  <tolerance name="rounding" relative="1e-9">The formula is exact.</tolerance>
  <tolerance name="zero" absolute="1e-9">The same, for a value of zero.</tolerance>
  <let name="A">2*um</let>
  <softgauge name="two-sines">
    <description>Whole waves along x and along y, which add up.</description>
    <surface kind="sine" size="64x32" spacing="1um,2um" amplitude="2um" wavelength="16um"/>
    <surface kind="sine" amplitude="2um" wavelength="16um" angle="90"/>
    <let name="twice(x)">2*x</let>
    <analysis form="none" s-filter="none" border="keep">
      <expect parameter="Sp Sv" value="4e-06" tolerance="rounding">twice(A)</expect>
      <expect parameter="Sq" value="2e-06" tolerance="rounding">A</expect>
      <expect parameter="Ssk" value="0" tolerance="zero">0</expect>
      <expect fc="FC; P; Wolfprune:5%; Top:5; PVh; Mean" value="4e-06" tolerance="rounding">twice(A)</expect>
    </analysis>
  </softgauge>
</softgauges>
