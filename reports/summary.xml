<?xml version="1.0" encoding="UTF-8"?>
<!-- One page, unless the limits, parameters and warnings need more. -->
<layout version="1" paper="A4">
  <part>
    <title/>
    <identity/>
    <verdict/>
    <values/>
    <figure name="surface" height="fill"/>
    <warnings/>
    <record/>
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
