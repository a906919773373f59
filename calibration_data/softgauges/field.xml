<?xml version="1.0" encoding="UTF-8"?>
<!-- Areal field parameters. Values are in SI units. -->
<softgauges version="1">
  <tolerance name="rounding" relative="1e-9">
    The formula is exact for the sampled surface; this allows for rounding.
  </tolerance>
  <tolerance name="sampling" relative="2e-4">
    The formula is for the continuous curve. Sums over a thousand or more heights, or differences at
    250 or more points to a wave, depart from it by less than this.
  </tolerance>
  <tolerance name="zero" absolute="1e-9">The true value is 0; this allows for rounding.</tolerance>
  <tolerance name="cells" relative="3e-3">
    The formula is for the continuous surface. The differences along a line of 200 or more points
    fall one spacing short of whole periods, which changes a mean square by up to 0.5 %.
  </tolerance>
  <tolerance name="crossing" relative="3e-3">
    The lag is interpolated between samples of the autocorrelation, 10 or more spacings from its
    peak.
  </tolerance>
  <tolerance name="direction" absolute="0.5">
    A map of 12 waves resolves a direction to a few degrees; its maximum is placed more finely.
  </tolerance>
  <tolerance name="spectrum" relative="1e-2">
    A spectrum of 12 or more waves places its maximum within a fraction of one bin.
  </tolerance>
  <tolerance name="statistics" relative="5e-2">
    One random surface of 100 correlation lengths a side scatters by 1 to 2 %, and the least of all
    directions lies below the mean.
  </tolerance>
  <tolerance name="one-point" relative="1e-3">
    A sampled curve counts whole points, and its ends, where the heights change fastest, are coarse.
  </tolerance>
  <tolerance name="fit" relative="1e-2">
    The straight parts of the probability curve are found by search, and may take in a little of the
    knee.
  </tolerance>

  <softgauge name="sine">
    <description>Four whole waves along x.</description>
    <surface kind="sine" size="1600x12" spacing="0.25um,1um" amplitude="2um" wavelength="100um"/>
    <let name="A">2*um</let>
    <let name="k">2*pi/(100*um)</let>
    <analysis form="none" s-filter="none">
      <expect parameter="Sq" value="1.41421356237e-06" tolerance="rounding">A/sqrt(2)</expect>
      <expect parameter="Sa" value="1.27323954474e-06" tolerance="sampling">2*A/pi</expect>
      <expect parameter="Ssk" value="0" tolerance="zero">0</expect>
      <expect parameter="Sku" value="1.5" tolerance="rounding">1.5</expect>
      <expect parameter="Sp Sv" value="2e-06" tolerance="rounding">A</expect>
      <expect parameter="Sz" value="4e-06" tolerance="rounding">2*A</expect>
      <expect parameter="Sdq" value="0.0888576587632" tolerance="cells">A*k/sqrt(2)</expect>
    </analysis>
  </softgauge>

  <softgauge name="spikes">
    <description>Five raised points of 2400: heights of two values, far from symmetric.</description>
    <surface kind="spikes" size="60x40" spacing="1um" count="5" amplitude="3um"/>
    <let name="A">3*um</let>
    <let name="p">5/2400</let>
    <analysis form="none" s-filter="none">
      <expect parameter="Sq" value="1.36787928926e-07" tolerance="rounding">A*sqrt(p*(1-p))</expect>
      <expect parameter="Sa" value="1.24739583333e-08" tolerance="rounding">2*A*p*(1-p)</expect>
      <expect parameter="Ssk" value="21.840377462" tolerance="rounding">(1-2*p)/sqrt(p*(1-p))</expect>
      <expect parameter="Sku" value="478.002087683" tolerance="rounding">1/(p*(1-p)) - 3</expect>
      <expect parameter="Sp" value="2.99375e-06" tolerance="rounding">A*(1-p)</expect>
      <expect parameter="Sv" value="6.25e-09" tolerance="rounding">A*p</expect>
      <expect parameter="Sz" value="3e-06" tolerance="rounding">A</expect>
      <expect parameter="Smr" value="0.208333333333" tolerance="rounding">100*p</expect>
    </analysis>
  </softgauge>

  <softgauge name="slope">
    <description>A steep plane, on unequal spacings.</description>
    <surface kind="ramp" size="41x30" spacing="1um,2.5um" amplitude="30um" angle="35"/>
    <let name="s">0.75</let>
    <analysis form="none" s-filter="none">
      <expect parameter="Sdq" value="0.75" tolerance="rounding">s</expect>
      <expect parameter="Sdr" value="25" tolerance="rounding">100*(sqrt(1+s*s) - 1)</expect>
    </analysis>
  </softgauge>

  <softgauge name="egg-crate">
    <description>Whole periods of a product of sines, on unequal spacings.</description>
    <surface kind="egg-crate" size="300x200" spacing="1um,1.5um" amplitude="8um" wavelength="100um,150um"/>
    <let name="A">8*um</let>
    <let name="a">A*2*pi/(100*um)</let>
    <let name="b">A*2*pi/(150*um)</let>
    <analysis form="none" s-filter="none">
      <expect parameter="Sq" value="4e-06" tolerance="rounding">A/2</expect>
      <expect parameter="Sku" value="2.25" tolerance="rounding">9/4</expect>
      <expect parameter="Sdq" value="0.30205795731" tolerance="cells">hypot(a, b)/2</expect>
      <expect parameter="Sdr" value="4.42681038794" tolerance="cells">
        100*(integral(lambda x: integral(lambda y: hypot(1, a*cos(x)*sin(y), b*sin(x)*cos(y)), 0,
        pi, 64), 0, pi, 64)/pi**2 - 1)
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="correlation">
    <description>
      An egg-crate, whose autocorrelation is a product of one factor for each axis. The second term
      of a factor comes from the finite side L.
    </description>
    <surface kind="egg-crate" size="384" spacing="1um" amplitude="1um" wavelength="48um"/>
    <let name="k">2*pi/(48*um)</let>
    <let name="L">384*um</let>
    <let name="factor(t)">cos(k*t) + sin(k*t)/(k*(L-t))</let>
    <let name="along(s)">root(lambda t: factor(t) - s, 0, pi/k)</let>
    <let name="diagonal(s)">sqrt(2)*along(sqrt(s))</let>
    <analysis form="none" s-filter="none">
      <expect parameter="Sal" value="1.0618347163e-05" tolerance="crossing">along(0.2)</expect>
      <expect parameter="Str" value="0.871616346209" tolerance="crossing">along(0.2)/diagonal(0.2)</expect>
      <expect parameter="Sal(0.1)" value="1.1391544878e-05" tolerance="crossing">along(0.1)</expect>
    </analysis>
  </softgauge>

  <softgauge name="oblique-sine">
    <description>A wave that travels at 30° to x, on unequal spacings, over a weaker one.</description>
    <surface kind="sine" size="300x200" spacing="1um,1.5um" amplitude="1um" wavelength="23um" angle="30"/>
    <surface kind="sine" amplitude="0.4um" wavelength="15um" angle="100"/>
    <analysis form="none" s-filter="none">
      <expect parameter="Std" value="30" tolerance="direction">30</expect>
      <expect parameter="Ssw" value="2.3e-05" tolerance="spectrum">23*um</expect>
    </analysis>
  </softgauge>

  <softgauge name="gaussian">
    <description>A random surface with correlation lengths of 5 µm in x and 10 µm in y.</description>
    <surface kind="gaussian" size="500" spacing="1um,2um" sq="1um" correlation-length="5um,10um"/>
    <analysis form="none" s-filter="none">
      <expect parameter="Sq" value="1e-06" tolerance="rounding">1*um</expect>
      <expect parameter="Sal" value="5e-06" tolerance="statistics">5*um</expect>
      <expect parameter="Str" value="0.5" tolerance="statistics">0.5</expect>
      <expect parameter="Sku" value="3" tolerance="statistics">3</expect>
    </analysis>
  </softgauge>

  <softgauge name="two-process">
    <description>
      A material ratio curve c(p) that is two straight lines on probability paper. Its flattest 40 %
      lie between 30 % and 70 %.
    </description>
    <surface kind="two-process" size="300x200" spacing="1um" sq="0.2um" amplitude="2um"/>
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
      <expect parameter="Smr" value="80.4535274146" tolerance="sampling">100*ratio(0)</expect>
      <expect parameter="Smr(-1um)" value="91.2757530149" tolerance="sampling">100*ratio(-1*um)</expect>
      <expect parameter="Smr(-1um,0%)" value="75.6339664218" tolerance="sampling">
        100*ratio(c(0.5/n) - 1*um)
      </expect>
      <expect parameter="Smc" value="4.57258125757e-07" tolerance="sampling">c(0.1)</expect>
      <expect parameter="Smc(90%)" value="-8.4723709801e-07" tolerance="sampling">c(0.9)</expect>
      <expect parameter="Sxp" value="3.91992796908e-07" tolerance="sampling">c(0.025) - c(0.5)</expect>
      <expect parameter="Sdc" value="1.30449522377e-06" tolerance="sampling">c(0.1) - c(0.9)</expect>
      <expect parameter="Sdc(25%,85%)" value="6.92846508596e-07" tolerance="sampling">c(0.25) - c(0.85)</expect>
      <expect parameter="Vm Vmp" value="9.46863507561e-09" tolerance="sampling">material(0.1)</expect>
      <expect parameter="Vv" value="4.66726760832e-07" tolerance="sampling">void(0.1)</expect>
      <expect parameter="Vmc" value="1.81183146378e-07" tolerance="sampling">material(0.8) - material(0.1)</expect>
      <expect parameter="Vvc" value="2.43451413446e-07" tolerance="sampling">void(0.1) - void(0.8)</expect>
      <expect parameter="Vvv" value="2.23275347386e-07" tolerance="sampling">void(0.8)</expect>
      <expect parameter="Vvv(95%)" value="4.17859180556e-08" tolerance="sampling">void(0.95)</expect>
      <expect parameter="Sk" value="5.14791221591e-07" tolerance="sampling">core</expect>
      <expect parameter="Smrk1 Smr1" value="9.90509687581" tolerance="one-point">100*ratio(upper)</expect>
      <expect parameter="Smrk2 Smr2" value="81.2233511661" tolerance="one-point">100*ratio(lower)</expect>
      <expect parameter="Sak1" value="9.36062089582e-09" tolerance="one-point">material(ratio(upper))</expect>
      <expect parameter="Sak2" value="2.06009395646e-07" tolerance="one-point">void(ratio(lower))</expect>
      <expect parameter="Spk" value="1.89006145284e-07" tolerance="one-point">
        2*material(ratio(upper))/ratio(upper)
      </expect>
      <expect parameter="Svk" value="2.1943148372e-06" tolerance="one-point">
        2*void(ratio(lower))/(1-ratio(lower))
      </expect>
      <expect parameter="Spkx" value="6.03689066197e-07" tolerance="sampling">c(0.5/n) - upper</expect>
      <expect parameter="Svkx" value="6.8385329387e-06" tolerance="sampling">lower - c(1-0.5/n)</expect>
      <expect parameter="Spq" value="2e-07" tolerance="fit">s1</expect>
      <expect parameter="Svq" value="2e-06" tolerance="fit">s2</expect>
      <expect parameter="Smq" value="80" tolerance="fit">80</expect>
    </analysis>
  </softgauge>
</softgauges>
