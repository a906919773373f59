<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Comparison with surfalize, without limits</title>
  <description>
    Prepares and segments a map as surfalize does after Surface.load(path).level(): no S-filter, and
    eight neighbours. On noisy maps its feature parameters differ from those of the defaults by tens
    of percent.
  </description>
  <setting name="form" value="plane"/>
  <setting name="s-filter" value="none"/>
  <setting name="l-filter" value="none"/>
  <setting name="mesh" value="eight"/>
  <setting name="prune" value="5%"/>
  <setting name="border" value="drop"/>
  <setting name="parameters" value="Sa,Sq,Sp,Sv,Sz,Ssk,Sku,Sal,Str,Sdq,Sdr,Sk,Spk,Svk,Smr1,Smr2,Sxp,
                                    Vmp,Vmc,Vvc,Vvv,Spd,Svd,Spc,Svc,S5p,S5v,S10z"/>
</recipe>
