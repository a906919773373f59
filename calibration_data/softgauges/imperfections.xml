<?xml version="1.0" encoding="UTF-8"?>
<!-- Parameters of imperfections. Values are in SI units. -->
<softgauges version="1">
  <tolerance name="count" absolute="0">A count is exact.</tolerance>
  <tolerance name="area" relative="5e-3">An area is a count of 10,000 or more points.</tolerance>
  <tolerance name="extent" relative="1e-2">An extent is known to a spacing, of 60 µm or more.</tolerance>
  <tolerance name="height" relative="1e-4">A point lies at each apex; this allows for the fit.</tolerance>
  <tolerance name="volume" relative="5e-4">The formula is for the continuous paraboloids.</tolerance>

  <let name="a">60*um</let>
  <let name="h">2*um</let>
  <let name="scales">[1, 5/6, 2/3]</let>
  <let name="rim">0.99</let>
  <let name="areas">[rim*pi*(a*s)**2/2 for s in scales]</let>
  <let name="volumes">[pi*(a*s)**2*h*s/4 for s in scales]</let>

  <softgauge name="blemishes">
    <description>
      Two recessions and a raising on a plane, each an elliptic paraboloid. Without texture, a rim
      lies at a hundredth of the height, and the highest peak round it lies in the plane.
    </description>
    <surface kind="blemishes" size="960x401" spacing="0.5um,0.4um" count="3" amplitude="2um" radius="60um"/>
    <analysis s-filter="none" imperfections="both">
      <expect parameter="SIMn" value="3" tolerance="count">3</expect>
      <expect parameter="SIMt" value="1.19741803992e-08" tolerance="area">sum(areas)</expect>
      <expect parameter="SIMa" value="5.5983181087e-09" tolerance="area">max(areas)</expect>
      <expect parameter="SIMe" value="0.000119398492453" tolerance="extent">2*a*sqrt(rim)</expect>
      <expect parameter="SIMw" value="5.96992462264e-05" tolerance="extent">a*sqrt(rim)</expect>
      <expect parameter="SIMsd" value="2e-06" tolerance="height">h</expect>
      <expect parameter="SIMsh" value="1.66666666667e-06" tolerance="height">h*scales[1]</expect>
      <expect parameter="SIMv" value="1.06028752059e-14" tolerance="volume">sum(volumes)</expect>
    </analysis>
    <analysis s-filter="none" l-filter="80um" imperfections="recessions" imperfection-height="1.5um">
      <expect parameter="SIMn" value="1" tolerance="count">1</expect>
      <expect parameter="SIMv" value="5.65486677646e-15" tolerance="volume">volumes[0]</expect>
    </analysis>
  </softgauge>
</softgauges>
