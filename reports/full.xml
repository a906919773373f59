<?xml version="1.0" encoding="UTF-8"?>
<!-- The answer on the first page, then what bears on the question. -->
<layout version="1" paper="A4">
  <part>
    <title/>
    <identity/>
    <method/>
    <verdict if="limits"/>
    <values most="12" first="asked"/>
    <main-warnings/>
    <figure name="surface" height="fill" if="map"/>
    <new-page ends="first" if="map"/>
    <figure name="surface" if="profile"/>
    <figure name="sections" height="115mm"/>
    <warnings/>
    <figure name="imperfections" if="imperfections"/>
    <imperfection-table most="10" if="imperfections"/>
    <figure name="worst-imperfections" if="imperfections"/>
    <parameters if="map"/>
    <processing/>
    <figure name="before-after" if="map"/>
    <figure name="profile-stages"/>
    <parameters if="profile"/>
    <figure name="step" if="step"/>
    <figure name="groove" if="groove"/>
    <figure name="cross-hatch" if="cross-hatch"/>
    <figure name="height-histogram" height="55mm" if="heights"/>
    <figure name="material-ratio" height="75mm" if="material"/>
    <figure name="shaded-view" if="slopes hills dales passes"/>
    <figure name="autocorrelation" beside="texture-direction" if="spatial"/>
    <figure name="spectrum" if-named="spatial"/>
    <figure name="hills" if="hills"/>
    <figure name="hill-histograms" if-named="hills"/>
    <figure name="dales" if="dales"/>
    <figure name="dale-histograms" if-named="dales"/>
    <figure name="pruning" if-named="hills dales passes"/>
    <largest-features most="8" if-named="hills dales"/>
    <figure name="contours" if-named="passes"/>
    <figure name="network" if-named="passes"/>
    <figure name="change-tree" if-named="passes"/>
    <record/>
    <signature/>
    <remedies/>
  </part>
</layout>
