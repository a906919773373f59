<?xml version="1.0" encoding="UTF-8"?>
<!-- Every construct of version 1. Users' files look like this: never edit it to suit the code. -->
<recipe version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
        xsi:noNamespaceSchemaLocation="../../../profiles/recipe.xsd">
  <title>Dichtfläche &amp; seat</title>
  <description>Revision
    B</description>
  <setting name="form" value="none"/>
  <setting name="s-filter" value="none"/>
  <setting name="parameters" value="Sq,
                                    Sz"/>
  <limit parameter="Sa" max="1.5 µm" expanded-uncertainty="0.2um"/>
  <limit parameter="Sz" above="1um" below="3um" standard-uncertainty="10nm" rule="16%"/>
  <limit parameter="Smr(0.5um)" min="40%" standard-uncertainty="1%"/>
  <setting name="limit" value="Sq&lt;=2um, u=1nm"/>
  <setting name="decision-rule" value="guard-band"/>
  <setting name="max-missing" value="5%"/>
  <setting name="meta" value="drawing=4711 &quot;B&quot;"/>
  <setting name="meta" value="line=2"/>
</recipe>
