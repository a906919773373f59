<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Seat</title>
  <description>Revision B</description>
  <setting name="form" value="none"/>
  <setting name="s-filter" value="none"/>
  <setting name="border" value="keep"/>
  <setting name="parameters" value="Sq,Sz,Shn,Smr(0um)"/>
  <setting name="fc" value="FC; P; Wolfprune:5%; Top:5; PVh; Mean"/>
  <limit parameter="Sq" min="0.2um" max="0.75um"/>
  <setting name="meta" value="part=4711"/>
</recipe>
