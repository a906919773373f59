<?xml version="1.0" encoding="UTF-8"?>
<!-- One page, unless the limits and warnings need more. -->
<layout version="1" paper="A4">
  <part>
    <title/>
    <identity/>
    <method/>
    <verdict/>
    <values most="12"/>
    <figure name="surface" height="spare" heading=""/>
    <warnings brief="yes"/>
    <record brief="yes"/>
  </part>
  <lot>
    <title/>
    <identity/>
    <yield/>
    <statistics of="toleranced"/>
    <rejects most="5"/>
    <warnings/>
    <record/>
  </lot>
</layout>
