<?xml version="1.0" encoding="UTF-8"?>
<!-- Parameters of the primary (P), roughness (R) and waviness (W) profiles. Values are in SI units. -->
<softgauges version="1">
  <tolerance name="ends" relative="1e-3">
    The profile has one point more than whole waves, and 10001 in all.
  </tolerance>
  <tolerance name="kernel" relative="1e-6">
    The formula is exact for the sampled surface; this allows for the cut tails of the weighting
    function.
  </tolerance>
  <tolerance name="sampling" relative="2e-4">
    The formula is for the continuous curve. Sums over a thousand or more heights, or differences at
    250 or more points to a wave, depart from it by less than this.
  </tolerance>
  <tolerance name="point-ratio" absolute="0.25">
    A material ratio counts whole points, and a wave has 500.
  </tolerance>
  <tolerance name="one-point" relative="1e-3">
    A sampled curve counts whole points, and its ends, where the heights change fastest, are coarse.
  </tolerance>
  <tolerance name="ends-zero" absolute="1e-3">
    The true value is 0; the profile has one point more than whole waves, and 10001 in all.
  </tolerance>
  <tolerance name="spectrum" relative="1e-2">
    A spectrum of 12 or more waves places its maximum within a fraction of one bin.
  </tolerance>
  <tolerance name="crossing" relative="3e-3">
    The lag is interpolated between samples of the autocorrelation, 10 or more spacings from its
    peak.
  </tolerance>
  <tolerance name="rounding" relative="1e-9">
    The formula is exact for the sampled surface; this allows for rounding.
  </tolerance>
  <tolerance name="fit" relative="1e-2">
    The straight parts of the probability curve are found by search, and may take in a little of the
    knee.
  </tolerance>

  <softgauge name="sine-profile">
    <description>
      20 waves. The L-filter parts them into waviness and roughness of unequal amplitudes; point
      reflection continues them exactly.
    </description>
    <surface kind="sine" size="10001x1" spacing="0.4um" amplitude="10um" wavelength="200um"/>
    <let name="w">200*um</let>
    <let name="k">2*pi/w</let>
    <let name="length">4000*um</let>
    <let name="P">10*um</let>
    <let name="W">P*2**-(0.25/0.2)**2</let>
    <let name="R">P - W</let>
    <let name="stretch(A)">integral(lambda u: hypot(1, A*k*cos(u)), 0, pi)/pi</let>
    <analysis form="none" s-filter="none" l-filter="0.25mm" end-effects="point-reflect" sections="5">
      <expect parameter="Pa" value="6.36619772368e-06" tolerance="ends">2*P/pi</expect>
      <expect parameter="Pq" value="7.07106781187e-06" tolerance="ends">P/sqrt(2)</expect>
      <expect parameter="Pp Pv Ppt Pvt P5p P5v" value="1e-05" tolerance="kernel">P</expect>
      <expect parameter="Pz Pt Pzx Pc P10z" value="2e-05" tolerance="kernel">2*P</expect>
      <expect parameter="Pdq" value="0.222144146908" tolerance="ends">P*k/sqrt(2)</expect>
      <expect parameter="Pda" value="0.2" tolerance="ends">2*P*k/pi</expect>
      <expect parameter="Pdt" value="0.314159265359" tolerance="sampling">P*k</expect>
      <expect parameter="Pdl" value="0.00409694091426" tolerance="sampling">length*stretch(P)</expect>
      <expect parameter="Pdr" value="2.42352285642" tolerance="ends">100*(stretch(P) - 1)</expect>
      <expect parameter="Pmr(2um)" value="43.5905783151" tolerance="point-ratio">100*acos(2*um/P)/pi</expect>
      <expect parameter="Pcm" value="9.51056516295e-06" tolerance="one-point">P*cos(0.1*pi)</expect>
      <expect parameter="Pdc" value="1.90211303259e-05" tolerance="one-point">2*P*cos(0.1*pi)</expect>
      <expect parameter="Pmpc" value="-9869.60440109" tolerance="kernel">-P*k*k</expect>
      <expect parameter="Pmvc" value="9869.60440109" tolerance="kernel">P*k*k</expect>
      <expect parameter="Ra" value="4.21083307863e-06" tolerance="ends">2*R/pi</expect>
      <expect parameter="Rq" value="4.67705961012e-06" tolerance="ends">R/sqrt(2)</expect>
      <expect parameter="Rp Rv Rpt Rvt R5p R5v" value="6.61436113266e-06" tolerance="kernel">R</expect>
      <expect parameter="Rz Rt Rzx Rc R10z" value="1.32287222653e-05" tolerance="kernel">2*R</expect>
      <expect parameter="Rdq" value="0.146934161116" tolerance="ends">R*k/sqrt(2)</expect>
      <expect parameter="Rda" value="0.132287222653" tolerance="ends">2*R*k/pi</expect>
      <expect parameter="Rdt" value="0.207796283425" tolerance="sampling">R*k</expect>
      <expect parameter="Rdl" value="0.00404283585565" tolerance="sampling">length*stretch(R)</expect>
      <expect parameter="Rdr" value="1.07089639133" tolerance="ends">100*(stretch(R) - 1)</expect>
      <expect parameter="Rmr(2um)" value="40.2221396909" tolerance="point-ratio">100*acos(2*um/R)/pi</expect>
      <expect parameter="Rcm" value="6.29063125634e-06" tolerance="one-point">R*cos(0.1*pi)</expect>
      <expect parameter="Rdc" value="1.25812625127e-05" tolerance="one-point">2*R*cos(0.1*pi)</expect>
      <expect parameter="Rmpc" value="-6528.11277453" tolerance="kernel">-R*k*k</expect>
      <expect parameter="Rmvc" value="6528.11277453" tolerance="kernel">R*k*k</expect>
      <expect parameter="Wa" value="2.15536464505e-06" tolerance="ends">2*W/pi</expect>
      <expect parameter="Wq" value="2.39400820175e-06" tolerance="ends">W/sqrt(2)</expect>
      <expect parameter="Wp Wv Wpt Wvt W5p W5v" value="3.38563886734e-06" tolerance="kernel">W</expect>
      <expect parameter="Wz Wt Wzx Wc W10z" value="6.77127773468e-06" tolerance="kernel">2*W</expect>
      <expect parameter="Wdq" value="0.0752099857924" tolerance="ends">W*k/sqrt(2)</expect>
      <expect parameter="Wda" value="0.0677127773468" tolerance="ends">2*W*k/pi</expect>
      <expect parameter="Wdt" value="0.106362981934" tolerance="sampling">W*k</expect>
      <expect parameter="Wdl" value="0.004011289199" tolerance="sampling">length*stretch(W)</expect>
      <expect parameter="Wdr" value="0.282229974975" tolerance="ends">100*(stretch(W) - 1)</expect>
      <expect parameter="Wmr(2um)" value="29.883966171" tolerance="point-ratio">100*acos(2*um/W)/pi</expect>
      <expect parameter="Wcm" value="3.21993390661e-06" tolerance="one-point">W*cos(0.1*pi)</expect>
      <expect parameter="Wdc" value="6.43986781322e-06" tolerance="one-point">2*W*cos(0.1*pi)</expect>
      <expect parameter="Wmpc" value="-3341.49162656" tolerance="kernel">-W*k*k</expect>
      <expect parameter="Wmvc" value="3341.49162656" tolerance="kernel">W*k*k</expect>
      <expect parameter="Psk Rsk Wsk" value="0" tolerance="ends-zero">0</expect>
      <expect parameter="Pku Rku Wku" value="1.5" tolerance="ends">1.5</expect>
      <expect parameter="Psm Rsm Wsm" value="0.0002" tolerance="ends">w</expect>
      <expect parameter="Psw Rsw Wsw" value="0.0002" tolerance="spectrum">w</expect>
      <expect parameter="Pal Ral Wal" value="4.38468934627e-05" tolerance="crossing">
        root(lambda t: cos(k*t) + sin(k*t)/(k*(length-t)) - 0.2, 0, w/2)
      </expect>
      <expect parameter="Ppd Rpd Wpd Pvd Rvd Wvd" value="4750" tolerance="ends">19/length</expect>
    </analysis>
  </softgauge>

  <softgauge name="arches">
    <description>
      Five parabolic arches of growing height, one to a section, so that means over sections differ
      from extremes.
    </description>
    <surface kind="domes" size="885x1" spacing="1um" wavelength="161um" radius="500um"/>
    <let name="R">500*um</let>
    <let name="widths">[161, 169, 177, 185, 193]</let>
    <let name="tops">[((w-1)*um/2)**2/(2*R) for w in widths]</let>
    <let name="level">sum(w*top*(2*w-4)/(3*w-3) for w, top in zip(widths, tops))/885</let>
    <analysis form="none" s-filter="none" sections="5">
      <expect parameter="Rp" value="2.57902824859e-06" tolerance="rounding">mean(tops) - level</expect>
      <expect parameter="Rv Rvt R5v" value="5.19697175141e-06" tolerance="rounding">level</expect>
      <expect parameter="Rz" value="7.776e-06" tolerance="rounding">mean(tops)</expect>
      <expect parameter="Rt Rzx" value="9.216e-06" tolerance="rounding">max(tops)</expect>
      <expect parameter="Rpt" value="4.01902824859e-06" tolerance="rounding">max(tops) - level</expect>
      <expect parameter="Rmpc" value="-2000" tolerance="rounding">-1/R</expect>
      <expect parameter="Rpd" value="3389.83050847" tolerance="rounding">3/(885*um)</expect>
      <expect parameter="Rvd" value="4519.7740113" tolerance="rounding">4/(885*um)</expect>
      <expect parameter="R5p" value="2.55769491525e-06" tolerance="rounding">mean(tops[1:4]) - level</expect>
      <expect fc="FC; D; Wolfprune:5%; All; HDh; Mean" value="7.416e-06" tolerance="rounding">
        mean(tops[:4])
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="low-arches">
    <description>
      Five arches, of which two stay under the mean line. A section without a peak above that line
      counts as 0.
    </description>
    <surface kind="domes" size="285x1" spacing="1um" wavelength="41um" radius="500um"/>
    <let name="widths">[41, 49, 57, 65, 73]</let>
    <let name="tops">[((w-1)*um/2)**2/(2*500*um) for w in widths]</let>
    <let name="level">sum(w*top*(2*w-4)/(3*w-3) for w, top in zip(widths, tops))/285</let>
    <analysis form="none" s-filter="none" sections="5">
      <expect parameter="Rp" value="2.75073684211e-07" tolerance="rounding">
        mean(max(top - level, 0) for top in tops)
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="two-process-profile">
    <description>The curve of the softgauge two-process, as a profile.</description>
    <surface kind="two-process" size="60000x1" spacing="1um" sq="0.2um" amplitude="2um"/>
    <let name="n">60000</let>
    <let name="s1">0.2*um</let>
    <let name="s2">2*um</let>
    <let name="knee">PhiInv(0.8)</let>
    <let name="phi(u)">exp(-u*u/2)/sqrt(2*pi)</let>
    <let name="raw(u)">-s1*u - (s2-s1)*max(u-knee, 0)</let>
    <let name="excess(u)">phi(u) - u*(1-Phi(u))</let>
    <let name="level">-(s2-s1)*excess(knee)</let>
    <let name="c(p)">raw(PhiInv(p)) - level</let>
    <let name="ratio(z)">Phi(root(lambda u: raw(u) - level - z, -8, 8))</let>
    <let name="void(p)">s1*excess(PhiInv(p)) + (s2-s1)*excess(max(PhiInv(p), knee))</let>
    <let name="material(p)">void(p) - c(p)</let>
    <let name="core">-integral(lambda p: c(p)*(p-0.5), 0.3, 0.7)/(0.4**3/12)</let>
    <let name="upper">c(0.5) + core/2</let>
    <let name="lower">c(0.5) - core/2</let>
    <analysis form="none" s-filter="none">
      <expect parameter="Pk Rk" value="5.14791221591e-07" tolerance="sampling">core</expect>
      <expect parameter="Pmrk1 Rmrk1" value="9.90509687581" tolerance="one-point">100*ratio(upper)</expect>
      <expect parameter="Pmrk2 Rmrk2" value="81.2233511661" tolerance="one-point">100*ratio(lower)</expect>
      <expect parameter="Pak1 Rak1" value="9.36062089582e-09" tolerance="one-point">material(ratio(upper))</expect>
      <expect parameter="Pak2 Rak2" value="2.06009395646e-07" tolerance="one-point">void(ratio(lower))</expect>
      <expect parameter="Ppk Rpk" value="1.89006145284e-07" tolerance="one-point">
        2*material(ratio(upper))/ratio(upper)
      </expect>
      <expect parameter="Pvk Rvk" value="2.1943148372e-06" tolerance="one-point">
        2*void(ratio(lower))/(1-ratio(lower))
      </expect>
      <expect parameter="Ppkx Rpkx" value="6.03689066197e-07" tolerance="sampling">c(0.5/n) - upper</expect>
      <expect parameter="Pvkx Rvkx" value="6.8385329387e-06" tolerance="sampling">lower - c(1-0.5/n)</expect>
      <expect parameter="Ppq Rpq" value="2e-07" tolerance="fit">s1</expect>
      <expect parameter="Pvq Rvq" value="2e-06" tolerance="fit">s2</expect>
      <expect parameter="Pmq Rmq" value="80" tolerance="fit">80</expect>
      <expect parameter="Rcm(90%)" value="-8.4723709801e-07" tolerance="sampling">c(0.9)</expect>
      <expect parameter="Rmr" value="80.4535274146" tolerance="sampling">100*ratio(0)</expect>
    </analysis>
  </softgauge>

  <softgauge name="setting-class">
    <description>A wave of the cut-off of class Sc2, 0.25 mm, five waves long.</description>
    <surface kind="sine" size="2501x1" spacing="0.5um" amplitude="1um" wavelength="250um"/>
    <analysis form="none" setting-class="Sc2" end-effects="point-reflect">
      <expect parameter="Rz" value="9.99930687684e-07" tolerance="sampling">2*um*2**-(2.5/250)**2/2</expect>
    </analysis>
  </softgauge>

  <softgauge name="sections">
    <description>Profiles through a plane of slope 0.5 at 30° to x.</description>
    <surface kind="ramp" size="81x41" spacing="1um,2um" amplitude="40um" angle="30"/>
    <analysis form="none" s-filter="none" section="row:7">
      <expect parameter="Pt" value="3.46410161514e-05" tolerance="rounding">40*um*cos(pi/6)</expect>
    </analysis>
    <analysis form="none" s-filter="none" section="column:7">
      <expect parameter="Pt" value="2e-05" tolerance="rounding">40*um*sin(pi/6)</expect>
    </analysis>
    <analysis form="none" s-filter="none" section="10um,5um,50um,35um">
      <expect parameter="Pdq" value="0.496410161514" tolerance="rounding">0.5*cos(atan2(3, 4) - pi/6)</expect>
    </analysis>
  </softgauge>
</softgauges>
