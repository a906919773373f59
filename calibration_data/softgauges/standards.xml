<?xml version="1.0" encoding="UTF-8"?>
<!-- Profiles under ISO 4287, ASME B46.1 and JIS B 0601. Values are in SI units. -->
<softgauges version="1">
  <tolerance name="rounding" relative="1e-9">
    The formula is exact for the sampled surface; this allows for rounding.
  </tolerance>
  <tolerance name="run-in" relative="2e-3">
    After a run-in of half a cut-off, 0.4 % of the weighting function still lies beyond the end.
  </tolerance>

  <softgauge name="sampled-sine">
    <description>
      Waves of an eighth of the cut-off, which the filter leaves whole, over five sampling lengths
      and their run-in.
    </description>
    <surface kind="sine" size="9600x1" spacing="0.5um" amplitude="1um" wavelength="100um"/>
    <let name="A">1*um</let>
    <let name="w">100*um</let>
    <let name="c(p)">A*cos(pi*p)</let>
    <let name="material(p)">A*sin(pi*p)/pi - p*c(p)</let>
    <let name="void(p)">material(p) + c(p)</let>
    <analysis standard="iso4287" form="none" s-filter="none" l-filter="0.8mm">
      <expect parameter="Ra" value="6.36619772368e-07" tolerance="run-in">2*A/pi</expect>
      <expect parameter="Rz Rz1max Rmax RzJIS Rc" value="2e-06" tolerance="run-in">2*A</expect>
      <expect parameter="Rsm" value="0.0001" tolerance="run-in">w</expect>
      <expect parameter="RPc RPc(0.5um) RPc(0.9um,-0.1um)" value="10000" tolerance="run-in">1/w</expect>
      <expect parameter="RHSC(0.5um)" value="40" tolerance="rounding">4000*um/w</expect>
      <expect parameter="Rvmp(25%) Pvmp(25%)" value="4.83023837426e-08" tolerance="run-in">material(0.25)</expect>
      <expect parameter="Rvmc Pvmc" value="8.31053939579e-07" tolerance="run-in">material(0.8) - material(0.1)</expect>
      <expect parameter="Rvvc Pvvc" value="9.29019571091e-07" tolerance="run-in">void(0.1) - void(0.8)</expect>
      <expect parameter="Rvvv(50%) Pvvv(50%)" value="3.18309886184e-07" tolerance="run-in">void(0.5)</expect>
    </analysis>
    <!-- A spacing of 0.1 mm asks for the cut-off of 0.25 mm, and that for an S-filter of 2.5 µm. -->
    <analysis standard="jis" form="none">
      <expect parameter="RzJIS" value="1.97286712231e-06" tolerance="run-in">2*A*(1 - 2**-2.5**2)*2**-0.025**2</expect>
    </analysis>
    <!-- The first mean line is 0, and the second the mean of the upper half-waves. -->
    <analysis standard="iso4287" form="none" s-filter="none" l-filter="0.8mm" l-filter-type="double-gaussian">
      <expect parameter="Rp" value="6.81690113816e-07" tolerance="run-in">A*(1 - 1/pi)</expect>
      <expect parameter="Rv" value="1.31830988618e-06" tolerance="run-in">A*(1 + 1/pi)</expect>
    </analysis>
  </softgauge>

  <softgauge name="sampled-arches">
    <description>Five parabolic arches of growing height, one to a sampling length.</description>
    <surface kind="domes" size="885x1" spacing="1um" wavelength="161um" radius="500um"/>
    <let name="widths">[161, 169, 177, 185, 193]</let>
    <let name="tops">[((w-1)*um/2)**2/(2*500*um) for w in widths]</let>
    <let name="level">sum(w*top*(2*w-4)/(3*w-3) for w, top in zip(widths, tops))/885</let>
    <analysis standard="iso4287" form="none" s-filter="none" l-filter="none">
      <expect parameter="Rz" value="7.776e-06" tolerance="rounding">mean(tops)</expect>
      <expect parameter="Rz1max Rmax Pz" value="9.216e-06" tolerance="rounding">max(tops)</expect>
      <expect parameter="Rp Rpm" value="2.57902824859e-06" tolerance="rounding">mean(tops) - level</expect>
    </analysis>
    <analysis standard="asme" form="none" s-filter="none" l-filter="none">
      <expect parameter="Rp" value="4.01902824859e-06" tolerance="rounding">max(tops) - level</expect>
      <expect parameter="Rpm" value="2.57902824859e-06" tolerance="rounding">mean(tops) - level</expect>
      <expect parameter="Rvm" value="5.19697175141e-06" tolerance="rounding">level</expect>
    </analysis>
    <analysis standard="jis" form="none" s-filter="none" l-filter="none" sections="1">
      <expect parameter="RzJIS" value="7.776e-06" tolerance="rounding">mean(tops)</expect>
    </analysis>
  </softgauge>

  <softgauge name="sampled-ramp">
    <description>A slope, on which a mean over sampling lengths differs from one taken once.</description>
    <surface kind="ramp" size="501x1" spacing="1um" amplitude="10um"/>
    <let name="z">[10*um*(i - 250)/500 for i in range(501)]</let>
    <analysis standard="iso4287" form="none" s-filter="none" l-filter="none" sections="3">
      <expect parameter="Rq" value="2.63897083772e-06" tolerance="rounding">mean([rms(z[:167]), rms(z[167:334]), rms(z[334:])])</expect>
    </analysis>
    <analysis standard="asme" form="none" s-filter="none" l-filter="none" sections="3">
      <expect parameter="Rq" value="2.89251908666e-06" tolerance="rounding">rms(z)</expect>
    </analysis>
  </softgauge>
</softgauges>
