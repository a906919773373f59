<?xml version="1.0" encoding="UTF-8"?>
<!-- Made with hilldale calibrate from generated artefacts. It describes no real instrument. -->
<instrument version="1" name="Example: a simulated instrument">
  <noise date="2026-11-30" expires="2027-11-30" artefact="Generated flat" dx="1um" dy="1um" software="hilldale 0.1.0">
    <method>Subtraction: Sq of successive differences of 2 levelled measurements, divided by sqrt(2); no filter.</method>
    <figure name="sq" value="0.79626433nm" uncertainty="0.002815nm"/>
    <figure name="correlation-x" value="-0.0065550731" uncertainty="0.005"/>
    <figure name="correlation-y" value="-0.0030096641" uncertainty="0.005"/>
    <input file="flat-1.gsf" sha256="d8d453a735bed304747e8852ad5c221e6165d67b2f939e373bf0d563cc16b342"/>
    <input file="flat-2.gsf" sha256="16a57edc74fd022e5cd0e1e34b702367a72252c2251c7877d95fd1d04b075f5c"/>
  </noise>

  <flatness date="2026-11-30" expires="2027-11-30" artefact="Generated flat" dx="1um" dy="1um" software="hilldale 0.1.0">
    <method>Sz of the average of 4 levelled measurements, with points over 3 Sq from a polynomial of degree 8 put on it; no filter.</method>
    <figure name="deviation" value="17.095072nm" uncertainty="2.011nm"/>
    <input file="flat-1.gsf" sha256="d8d453a735bed304747e8852ad5c221e6165d67b2f939e373bf0d563cc16b342"/>
    <input file="flat-2.gsf" sha256="16a57edc74fd022e5cd0e1e34b702367a72252c2251c7877d95fd1d04b075f5c"/>
    <input file="flat-3.gsf" sha256="d582919b679d128ca561af01745a53f296e1cdd06a4605257cc6f57bd33aa519"/>
    <input file="flat-4.gsf" sha256="65c75d13f0a2d09a41f601bd64778f4da3edd3bbc79e442e843ca61c6e35e7e7"/>
  </flatness>

  <step date="2026-11-30" expires="2027-11-30" artefact="Generated groove 1" dx="1um" dy="1um" software="hilldale 0.1.0">
    <method>ISO 5436-1: parallel lines fitted to the lands and the middle third of the floor, in each profile; no filter. A groove 50 µm wide, crossed at 0.0° by 200 profiles.</method>
    <figure name="indicated" value="0.50218372um" uncertainty="0.01551nm"/>
    <figure name="certified" value="0.5um" uncertainty="1nm"/>
    <input file="step-1.gsf" sha256="85b2cb25a138525f80152c8a6dc5b1d1863a35468275c6a725aa60bbd321e8ed"/>
  </step>

  <height-scale date="2026-11-30" expires="2027-11-30" software="hilldale 0.1.0">
    <method>Indicated over certified height of one step, which shows no linearity.</method>
    <figure name="amplification-z" value="1.0043674" uncertainty="0.002009"/>
    <input file="step-1.gsf" sha256="85b2cb25a138525f80152c8a6dc5b1d1863a35468275c6a725aa60bbd321e8ed"/>
  </height-scale>

  <step date="2026-11-30" expires="2027-11-30" artefact="Generated groove 2" dx="1um" dy="1um" software="hilldale 0.1.0">
    <method>ISO 5436-1: parallel lines fitted to the lands and the middle third of the floor, in each profile; no filter. A groove 49.93 µm wide, crossed at 3.0° by 194 profiles.</method>
    <figure name="indicated" value="2.0091955um" uncertainty="0.01562nm"/>
    <figure name="certified" value="2um" uncertainty="2nm"/>
    <input file="step-2.gsf" sha256="3355e6507046c13c5eb417b9ff2ac5e8b8f4df89f18101c1b9ee0dbf8489ca8f"/>
  </step>

  <height-scale date="2026-11-30" expires="2027-11-30" software="hilldale 0.1.0">
    <method>Least-squares line through the origin of the indicated on the certified heights of 2 steps; the linearity deviation is the largest distance from it.</method>
    <figure name="amplification-z" value="1.0045842" uncertainty="0.001065"/>
    <figure name="linearity" value="0.1083756nm" uncertainty="1nm"/>
    <input file="step-1.gsf" sha256="85b2cb25a138525f80152c8a6dc5b1d1863a35468275c6a725aa60bbd321e8ed"/>
    <input file="step-2.gsf" sha256="3355e6507046c13c5eb417b9ff2ac5e8b8f4df89f18101c1b9ee0dbf8489ca8f"/>
  </height-scale>

  <step date="2026-11-30" expires="2027-11-30" artefact="Generated groove 3" dx="1um" dy="1um" software="hilldale 0.1.0">
    <method>ISO 5436-1: parallel lines fitted to the lands and the middle third of the floor, in each profile; no filter. A groove 50 µm wide, crossed at 0.0° by 200 profiles.</method>
    <figure name="indicated" value="5.0194878um" uncertainty="0.01558nm"/>
    <figure name="certified" value="5um" uncertainty="4nm"/>
    <input file="step-3.gsf" sha256="09c2472c9a446887e17ba24193f8c91e8e8796b3bb8a2485af6bf0bd00cb36fa"/>
  </step>

  <height-scale date="2026-11-30" expires="2027-11-30" software="hilldale 0.1.0">
    <method>Least-squares line through the origin of the indicated on the certified heights of 3 steps; the linearity deviation is the largest distance from it.</method>
    <figure name="amplification-z" value="1.0039973" uncertainty="0.0008583"/>
    <figure name="linearity" value="1.2008563nm" uncertainty="2nm"/>
    <input file="step-1.gsf" sha256="85b2cb25a138525f80152c8a6dc5b1d1863a35468275c6a725aa60bbd321e8ed"/>
    <input file="step-2.gsf" sha256="3355e6507046c13c5eb417b9ff2ac5e8b8f4df89f18101c1b9ee0dbf8489ca8f"/>
    <input file="step-3.gsf" sha256="09c2472c9a446887e17ba24193f8c91e8e8796b3bb8a2485af6bf0bd00cb36fa"/>
  </height-scale>

  <lateral-scale date="2026-11-30" expires="2027-11-30" artefact="Generated grating" dx="1um" dy="1um" software="hilldale 0.1.0">
    <method>Affine least-squares fit to the centroids of 81 pits, which scatter about it by 9.5 nm; the mapping deviation is after rigid alignment alone.</method>
    <figure name="amplification-x" value="1.0029688" uncertainty="0.0002016"/>
    <figure name="amplification-y" value="0.998478" uncertainty="0.0002007"/>
    <figure name="squareness" value="-0.018201747deg" uncertainty="0.001656deg"/>
    <figure name="mapping" value="0.27557125um" uncertainty="27.17nm"/>
    <figure name="pitch-x" value="20um" uncertainty="4nm"/>
    <figure name="pitch-y" value="20um" uncertainty="4nm"/>
    <input file="grating.gsf" sha256="1f721767db73e719f2742e619f69ad893967985de40463af42b968b6acebc864"/>
  </lateral-scale>
</instrument>
