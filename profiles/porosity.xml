<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Porosity: number, size and depth of pores in a machined face</title>
  <description>
    A pore is a recession at least 5 µm deep and 20 µm long. The indices suit a face with an Sq of
    up to 1 µm, measured at a spacing of up to 5 µm. A hole of missing points of that size may be
    a steep pore, and leaves a limit undecided where it could turn it. The least sizes and the
    limits are examples: replace them with those of your drawing.
  </description>
  <setting name="imperfections" value="recessions"/>
  <setting name="imperfection-height" value="5um"/>
  <setting name="imperfection-size" value="20um"/>
  <setting name="parameters" value="SIMn,SIMt,SIMe,SIMsd,SIMv"/>
  <setting name="max-missing" value="5%"/>
  <limit parameter="SIMn" max="5"/>
  <limit parameter="SIMe" max="400um"/>
  <limit parameter="SIMsd" max="100um"/>
</recipe>
