<?xml version="1.0" encoding="UTF-8"?>
<!-- Steps, grooves and cross-hatch. Values are in SI units, and angles in degrees. -->
<softgauges version="1">
  <tolerance name="rounding" relative="1e-9">
    The formula is exact for the sampled surface; this allows for rounding.
  </tolerance>
  <tolerance name="wall" relative="2e-3">
    Across the grid, a wall of two spacings is averaged in strips of one.
  </tolerance>
  <tolerance name="direction" absolute="0.2">
    Each direction is the centroid of a peak that the window widens to some degrees.
  </tolerance>

  <softgauge name="tilted-groove">
    <description>A flat groove, a quarter of the chord wide, crossed at 20° on a tilted plane.</description>
    <surface kind="step" noise="none" size="241x161" spacing="1um,1.5um" amplitude="2um" angle="20"/>
    <surface kind="ramp" amplitude="9um" angle="65"/>
    <analysis l-filter="80um">
      <expect parameter="Step GrooveDepth" value="2e-06" tolerance="rounding">2*um</expect>
      <expect parameter="GrooveWidth" value="6.38506663486e-05" tolerance="wall">240*um/cos(radians(20))/4</expect>
      <expect parameter="Step(rectangle:0um,0um,30um,200um,circle:120um,120um,15um)" value="-2e-06"
              tolerance="rounding">-2*um</expect>
    </analysis>
  </softgauge>

  <softgauge name="groove-profile">
    <description>A flat groove, a quarter of a tilted profile wide.</description>
    <surface kind="step" noise="none" size="1001x1" spacing="1um" amplitude="3um"/>
    <surface kind="ramp" amplitude="20um"/>
    <analysis>
      <expect parameter="Step GrooveDepth Step(500um,900um)" value="3e-06" tolerance="rounding">3*um</expect>
      <expect parameter="GrooveWidth" value="0.00025" tolerance="rounding">1000*um/4</expect>
    </analysis>
  </softgauge>

  <softgauge name="cross-hatch">
    <description>Two unequal waves, whose troughs run at 30° and -20° to x.</description>
    <surface kind="sine" size="300x200" spacing="1um,1.5um" amplitude="1um" wavelength="14um" angle="120"/>
    <surface kind="sine" amplitude="0.5um" wavelength="11um" angle="70"/>
    <analysis>
      <expect parameter="CrossHatch" value="50" tolerance="direction">30 + 20</expect>
      <expect parameter="CrossHatch(90deg)" value="130" tolerance="direction">180 - 50</expect>
    </analysis>
  </softgauge>
</softgauges>
