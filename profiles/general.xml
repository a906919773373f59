<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>General areal survey, without limits</title>
  <description>
    The height, spatial, hybrid, core, volume and feature parameters in common use, on a levelled
    map. It has no L-filter, so waviness counts; add --l-filter for roughness alone.
  </description>
  <setting name="parameters" value="default,Sal,Str,Std,Sdq,Sdr,Sk,Spk,Svk,Smrk1,Smrk2,Vmp,Vmc,Vvc,Vvv"/>
  <setting name="max-missing" value="10%"/>
</recipe>
