<?xml version="1.0" encoding="UTF-8"?>
<!-- The yield of a batch, the parts that did not pass, and each parameter over the lot. -->
<layout version="1" paper="A4" blocks="full">
  <lot>
    <title/>
    <identity/>
    <yield/>
    <statistics/>
    <rejects/>
    <warnings/>
    <charts/>
    <record/>
    <signature/>
    <remedies/>
  </lot>
</layout>
