<?xml version="1.0" encoding="UTF-8"?>
<instrument version="1" name="Generated, 20×">
  <noise date="2026-12-20" expires="2027-12-20" artefact="S/N 7" dx="1um" dy="1um" software="hilldale 1.0.0">
    <method>Subtraction: Sq of successive differences of 2 levelled measurements, divided by sqrt(2); no filter.</method>
    <figure name="sq" value="0.98612353nm" uncertainty="0.01091nm"/>
    <figure name="correlation-x" value="-0.032220091" uncertainty="0.01563"/>
    <figure name="correlation-y" value="0.021690567" uncertainty="0.01564"/>
    <input file="flat-1.sdf" sha256="27aeaaecd314c2d48b066ed287217d761438804a68e00f74df49a9fea8f8e9fb"/>
    <input file="flat-2.sdf" sha256="1b06bf0d801ba6b22b7d86c54e7b58dccd720919f3424c55c417a22da3bc247d"/>
  </noise>

  <flatness date="2026-12-20" expires="2027-12-20" artefact="S/N 7" dx="1um" dy="1um" software="hilldale 1.0.0">
    <method>Sz of the average of 2 levelled measurements, with points over 3 Sq from a polynomial of degree 8 put on it; no filter.</method>
    <figure name="deviation" value="5.3010071nm" uncertainty="2.679nm"/>
    <input file="flat-1.sdf" sha256="27aeaaecd314c2d48b066ed287217d761438804a68e00f74df49a9fea8f8e9fb"/>
    <input file="flat-2.sdf" sha256="1b06bf0d801ba6b22b7d86c54e7b58dccd720919f3424c55c417a22da3bc247d"/>
    <warning>Noise and the flat's own texture give an Sz of 4.64 nm, so the deviation is only an upper bound; average more places.</warning>
  </flatness>

  <step date="2026-12-20" expires="2027-12-20" artefact="S/N 7" dx="1um" dy="1um" software="hilldale 1.0.0">
    <method>ISO 5436-1: parallel lines fitted to the lands and the middle third of the floor, in each profile; no filter. A groove 32 µm wide, crossed at 0.0° by 128 profiles.</method>
    <figure name="indicated" value="1.2500139um" uncertainty="0.03397nm"/>
    <figure name="certified" value="1.1um" uncertainty="2nm"/>
    <input file="step.sdf" sha256="446137fa15cb7a8cab8ec594c93501b936d359184a2c98a29f370b2d66483349"/>
  </step>

  <height-scale date="2026-12-20" expires="2027-12-20" software="hilldale 1.0.0">
    <method>Indicated over certified height of one step, which shows no linearity.</method>
    <figure name="amplification-z" value="1.1363763" uncertainty="0.002066"/>
    <input file="step.sdf" sha256="446137fa15cb7a8cab8ec594c93501b936d359184a2c98a29f370b2d66483349"/>
  </height-scale>

  <step date="2026-12-20" expires="2027-12-20" artefact="S/N 7" dx="1um" dy="1um" software="hilldale 1.0.0">
    <method>ISO 5436-1: parallel lines fitted to the lands and the middle third of the floor, in each profile; no filter. A groove 32 µm wide, crossed at 0.0° by 128 profiles.</method>
    <figure name="indicated" value="2.5000139um" uncertainty="0.03397nm"/>
    <figure name="certified" value="2.2um" uncertainty="2nm"/>
    <input file="deep.sdf" sha256="64f52711c0acc111b7a19f65f55f534efc3a9c2f1963d8f3e49ca490821b4b22"/>
  </step>

  <height-scale date="2026-12-20" expires="2027-12-20" software="hilldale 1.0.0">
    <method>Least-squares line through the origin of the indicated on the certified heights of 2 steps; the linearity deviation is the largest distance from it.</method>
    <figure name="amplification-z" value="1.1363712" uncertainty="0.00124"/>
    <figure name="linearity" value="0.0055524051nm" uncertainty="2nm"/>
    <input file="step.sdf" sha256="446137fa15cb7a8cab8ec594c93501b936d359184a2c98a29f370b2d66483349"/>
    <input file="deep.sdf" sha256="64f52711c0acc111b7a19f65f55f534efc3a9c2f1963d8f3e49ca490821b4b22"/>
  </height-scale>

  <lateral-scale date="2026-12-20" expires="2027-12-20" artefact="S/N 7" dx="1um" dy="1um" software="hilldale 1.0.0">
    <method>Affine least-squares fit to the centroids of 25 pits, which scatter about it by 6.513 nm; the mapping deviation is after rigid alignment alone.</method>
    <figure name="amplification-x" value="1.0000608" uncertainty="0.0002052"/>
    <figure name="amplification-y" value="1.0001067" uncertainty="0.0002053"/>
    <figure name="squareness" value="-0.00096193761deg" uncertainty="0.003732deg"/>
    <figure name="mapping" value="18.207632nm" uncertainty="15.57nm"/>
    <figure name="pitch-x" value="20um" uncertainty="4nm"/>
    <figure name="pitch-y" value="20um" uncertainty="4nm"/>
    <input file="grating.sdf" sha256="947d5f624c902c15ce31ea2aebf8db7e72ec9f12ccd4ec8e7fb4513884da3177"/>
  </lateral-scale>
</instrument>
