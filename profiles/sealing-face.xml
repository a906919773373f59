<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Sealing face: no scratch that could carry a leak</title>
  <description>
    A recession counts if it is at least 0.5 µm deep and 0.2 mm long. A curved or broken scratch is
    one recession, with its length along the curve, and is found even if the texture is as rough as
    it is deep. The indices suit a lapped or ground face, a field of 1 mm or more and a spacing of up
    to 2.5 µm. The least sizes and the limits are examples: replace them with those of your drawing.
  </description>
  <setting name="form" value="poly:2"/>
  <setting name="s-filter" value="8um"/>
  <setting name="l-filter" value="0.25mm"/>
  <setting name="imperfections" value="recessions"/>
  <setting name="imperfection-height" value="0.5um"/>
  <setting name="imperfection-size" value="0.2mm"/>
  <setting name="parameters" value="Sa,SIMn,SIMe,SIMw,SIMsd"/>
  <setting name="max-missing" value="5%"/>
  <limit parameter="Sa" max="0.4um"/>
  <limit parameter="SIMn" max="0"/>
</recipe>
