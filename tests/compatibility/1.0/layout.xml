<?xml version="1.0" encoding="UTF-8"?>
<!-- Every construct of version 1. -->
<layout version="1" paper="Letter" language="de">
  <logo file="logo.png"/>
  <labels file="labels.xml"/>
  <label name="part-report">Prüfbericht</label>
  <label name="Sq">Effektivwert</label>
  <part>
    <title/> <identity/> <verdict/> <values most="2"/>
    <figure name="surface" beside="material-ratio" height="50mm" heading="Bilder"/>
    <new-page/>
    <figure name="hills" height="fill"/>
    <new-page/>
    <processing/> <parameters/> <largest-features most="2"/>
    <text heading="Hinweis">Gemessen bei 20 °C.</text>
    <warnings/> <record brief="yes"/> <signature/>
  </part>
  <lot>
    <title/> <identity/> <yield/> <statistics/> <charts of="toleranced"/> <rejects most="5"/>
    <text>Ende des Loses</text>
    <warnings/> <record/> <signature/>
  </lot>
</layout>
