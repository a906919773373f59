<?xml version="1.0" encoding="UTF-8"?>
<recipe version="1">
  <title>Anodised aluminium: density, depth and volume of pores</title>
  <description>
    Each dale is a pore: pruning by a fixed height merges the shallow boundaries between crystals,
    also on a part that has no pore. The indices suit a spacing of up to 1.5 µm. The limits are
    examples: replace them with those of your drawing.
  </description>
  <setting name="s-filter" value="5um"/>
  <setting name="prune" value="0.75um"/>
  <setting name="border" value="keep"/>
  <setting name="parameters" value="Sa,Sq,Ssk,Sv,Vvv,Svd,Svc,S5v,Sdn,Sdd,Sdv"/>
  <setting name="max-missing" value="5%"/>
  <limit parameter="Sa" max="0.4um"/>
  <limit parameter="Sv" max="8um"/>
  <limit parameter="Svd" max="150/mm2"/>
</recipe>
