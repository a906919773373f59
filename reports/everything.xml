<?xml version="1.0" encoding="UTF-8"?>
<!-- The answer on the first page, then every figure, whatever was asked. -->
<layout version="1" paper="A4">
  <part>
    <title/>
    <identity/>
    <method/>
    <verdict/>
    <values most="12"/>
    <figure name="surface" height="fill"/>
    <new-page/>
    <warnings/>
    <processing/>
    <figure name="before-after"/>
    <figure name="sections"/>
    <figure name="profiles"/>
    <figure name="step" if="step"/>
    <figure name="groove" if="groove"/>
    <figure name="cross-hatch" if="cross-hatch"/>
    <figure name="shaded-view"/>
    <figure name="classes"/>
    <figure name="contours"/>
    <figure name="imperfections" if="imperfections"/>
    <imperfection-table most="10" if="imperfections"/>
    <figure name="worst-imperfections" if="imperfections"/>
    <figure name="hills"/>
    <figure name="dales"/>
    <figure name="pruning"/>
    <figure name="network"/>
    <figure name="change-tree"/>
    <figure name="hill-histograms"/>
    <figure name="dale-histograms"/>
    <largest-features most="8"/>
    <figure name="height-histogram" beside="material-ratio"/>
    <figure name="autocorrelation" beside="texture-direction"/>
    <figure name="spectrum"/>
    <parameters/>
    <record/>
    <signature/>
    <remedies/>
  </part>
</layout>
