<?xml version="1.0" encoding="UTF-8"?>
<!-- Alignment, form removal, filters, masks and mirrors. Values are in SI units. -->
<softgauges version="1">
  <tolerance name="kernel" relative="1e-6">
    The formula is exact for the sampled surface; this allows for the cut tails of the weighting
    function.
  </tolerance>
  <tolerance name="short-kernel" relative="2e-4">
    Under 12 spacings the weights are those of the exact gain, cut at 64 points, where they are near
    1e-5.
  </tolerance>
  <tolerance name="no-height" absolute="1e-13">
    Nothing is left of heights of many micrometres, but for rounding.
  </tolerance>
  <tolerance name="iteration" relative="1e-4">
    The robust filter stops iterating once its mean line has settled, a little short of the fixed
    point.
  </tolerance>
  <tolerance name="rounding" relative="1e-9">
    The formula is exact for the sampled surface; this allows for rounding.
  </tolerance>
  <tolerance name="absorbed" relative="1e-3">
    The formula is of first order in the texture, and the fitted form takes up a little of it.
  </tolerance>
  <tolerance name="direction" absolute="0.5">
    The angular spectrum is taken in steps, and the window widens its peak.
  </tolerance>

  <let name="alpha">sqrt(log(2)/pi)</let>
  <let name="gaussian(cutoff, w)">2**-(cutoff/w)**2</let>

  <softgauge name="long-wave">
    <description>
      An egg-crate that ends at zeros, so that point reflection continues it exactly. The cut-offs
      span 12 spacings or more.
    </description>
    <surface kind="egg-crate" size="257x193" spacing="1um,1.5um" amplitude="1um" wavelength="64um,48um"/>
    <let name="A">1*um</let>
    <let name="w">1/hypot(1/64, 1/48)</let>
    <let name="spline(cutoff, w, d)">1/(1 + (sin(pi*d/w)/sin(pi*d/cutoff))**4)</let>
    <analysis form="none" end-effects="point-reflect" s-filter="38.4um">
      <expect parameter="Sz" value="1e-06" tolerance="kernel">2*A/2</expect>
    </analysis>
    <analysis form="none" end-effects="point-reflect" s-filter="80um">
      <expect parameter="Sz" value="9.87361514068e-08" tolerance="kernel">2*A*gaussian(80, w)</expect>
    </analysis>
    <analysis form="none" s-filter="none" end-effects="point-reflect" l-filter="25um">
      <expect parameter="Sz" value="5.09140039965e-07" tolerance="kernel">2*A*(1 - gaussian(25, w))</expect>
    </analysis>
    <analysis form="none" end-effects="point-reflect" s-filter="20um" l-filter="50um">
      <expect parameter="Sz" value="1.1455034213e-06" tolerance="kernel">
        2*A*gaussian(20, w)*(1 - gaussian(50, w))
      </expect>
    </analysis>
    <analysis form="none" end-effects="point-reflect" s-filter="40um" s-filter-type="spline">
      <expect parameter="Sz" value="1.16920085378e-06" tolerance="kernel">
        2*A*spline(40, 64, 1)*spline(40, 48, 1.5)
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" end-effects="point-reflect" l-filter="40um" l-filter-type="spline">
      <expect parameter="Sz" value="8.30799146217e-07" tolerance="kernel">
        2*A*(1 - spline(40, 64, 1)*spline(40, 48, 1.5))
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="short-wave">
    <description>
      A wave of four spacings, for cut-offs at which samples of the weighting function would pass
      too much.
    </description>
    <surface kind="sine" size="201x9" spacing="1um" amplitude="1um" wavelength="4um"/>
    <let name="before">um*sqrt(100/201)</let>
    <analysis form="none" end-effects="point-reflect" s-filter="4um">
      <expect parameter="Sq" value="3.52672807929e-07" tolerance="short-kernel">before/2</expect>
      <expect parameter="Sz" value="1e-06" tolerance="short-kernel">um</expect>
    </analysis>
    <analysis form="none" end-effects="point-reflect" s-filter="auto">
      <expect parameter="Sq" value="2.38804553196e-07" tolerance="short-kernel">before*gaussian(5, 4)</expect>
    </analysis>
    <analysis form="none" s-filter="none" end-effects="point-reflect" l-filter="3um">
      <expect parameter="Sq" value="2.27736509467e-07" tolerance="short-kernel">
        before*(1 - gaussian(3, 4))
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="ends">
    <description>
      A ramp of unit slope. Its mean surface departs from it only near the ends, by as much as the
      end treatment says.
    </description>
    <surface kind="ramp" size="201x61" spacing="1um" amplitude="200um"/>
    <let name="taps">range(-60, 61)</let>
    <let name="weight(k)">exp(-pi*(k/(alpha*40))**2)</let>
    <let name="shift(i)">
      um*sum(k*weight(k) for k in taps if k >= -i)/sum(weight(k) for k in taps if k >= -i)
    </let>
    <analysis form="none" s-filter="none" l-filter="40um" end-effects="renormalise">
      <expect parameter="Sz" value="1.13399783441e-05" tolerance="kernel">2*shift(0)</expect>
    </analysis>
    <analysis form="none" s-filter="none" l-filter="40um" end-effects="reflect">
      <expect parameter="Sz" value="1.19435299915e-05" tolerance="kernel">
        2*um*sum(abs(k)*weight(k) for k in taps)/sum(weight(k) for k in taps)
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" l-filter="40um" end-effects="point-reflect">
      <expect parameter="Sz" value="0" tolerance="no-height">0</expect>
    </analysis>
    <analysis form="none" s-filter="none" l-filter="40um" end-effects="discard">
      <expect parameter="Sz" value="1.41834325136e-07" tolerance="kernel">2*shift(20)</expect>
    </analysis>
  </softgauge>

  <softgauge name="robust-wave">
    <description>
      A wave along x. The true residual is the fixed point of the robust regression, computed point
      by point on one period.
    </description>
    <surface kind="sine" size="193x24" spacing="1um" amplitude="1um" wavelength="32um"/>
    <let name="wave">[um*sin(2*pi*i/32) for i in range(32)]</let>
    <let name="residual">robust_residual(wave, 32, 0.7309, 4.4478)</let>
    <analysis form="none" s-filter="none" end-effects="point-reflect" l-filter="32um" l-filter-type="robust">
      <expect parameter="Sz" value="1.04638183867e-06" tolerance="iteration">2*max(residual)</expect>
    </analysis>
    <analysis form="none" end-effects="point-reflect" s-filter="32um" s-filter-type="robust">
      <expect parameter="Sz" value="9.53618161332e-07" tolerance="iteration">
        2*max(z - r for z, r in zip(wave, residual))
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="robust-profile">
    <description>
      The same wave as a profile. The true residual is the fixed point of the robust regression,
      computed point by point on one period.
    </description>
    <surface kind="sine" size="193x1" spacing="1um" amplitude="1um" wavelength="32um"/>
    <let name="wave">[um*sin(2*pi*i/32) for i in range(32)]</let>
    <let name="residual">robust_residual(wave, 32, 0.7309, 4.4478)</let>
    <analysis form="none" s-filter="none" end-effects="point-reflect" l-filter="32um" l-filter-type="robust">
      <expect parameter="Rt" value="1.04638183867e-06" tolerance="iteration">2*max(residual)</expect>
    </analysis>
  </softgauge>

  <softgauge name="robust-spikes">
    <description>
      Spikes on a paraboloid. The robust mean surface is the paraboloid, up to the edges.
    </description>
    <surface kind="paraboloid" size="90x70" spacing="1um,1.5um" radius="500um"/>
    <surface kind="spikes" count="5" amplitude="3um"/>
    <let name="A">3*um</let>
    <let name="p">5/6300</let>
    <analysis form="none" s-filter="none" l-filter="40um" l-filter-type="robust">
      <expect parameter="Sz" value="3e-06" tolerance="iteration">A</expect>
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="iteration">A*sqrt(p*(1-p))</expect>
    </analysis>
  </softgauge>

  <softgauge name="envelopes">
    <description>A wave whose troughs are narrower than the ball and the disc.</description>
    <surface kind="sine" size="257x41" spacing="1um" amplitude="8um" wavelength="64um"/>
    <let name="A">8*um</let>
    <let name="k">2*pi/64</let>
    <let name="disc">A*(1 - cos(10*k))</let>
    <let name="ball">max(A*(1 - cos(k*i)) + (sqrt(20**2 - i*i) - 20)*um for i in range(21))</let>
    <analysis form="none" s-filter="20um" s-filter-type="closing-flat">
      <expect parameter="Sz" value="1.24445618642e-05" tolerance="rounding">2*A - disc</expect>
    </analysis>
    <analysis form="none" s-filter="20um" s-filter-type="opening-flat">
      <expect parameter="Sz" value="1.24445618642e-05" tolerance="rounding">2*A - disc</expect>
    </analysis>
    <analysis form="none" s-filter="20um" s-filter-type="closing-ball">
      <expect parameter="Sz" value="1.50614674589e-05" tolerance="rounding">2*A - ball</expect>
    </analysis>
    <analysis form="none" s-filter="20um" s-filter-type="opening-ball">
      <expect parameter="Sz" value="1.50614674589e-05" tolerance="rounding">2*A - ball</expect>
    </analysis>
    <analysis form="none" s-filter="none" end-effects="point-reflect" l-filter="20um" l-filter-type="closing-ball">
      <expect parameter="Sz" value="9.38532541079e-07" tolerance="rounding">ball</expect>
    </analysis>
    <analysis form="none" s-filter="none" median="5">
      <expect parameter="Sz" value="1.59229556268e-05" tolerance="rounding">2*A*cos(k)</expect>
    </analysis>
  </softgauge>

  <softgauge name="lone-spikes">
    <description>
      Spikes on a flat. Closing keeps them; opening leaves only what a ball can reach from below.
    </description>
    <surface kind="spikes" size="90x70" spacing="1um,1.5um" count="3" amplitude="3um"/>
    <let name="A">3*um</let>
    <let name="sag">(5 - sqrt(5**2 - 1))*um</let>
    <analysis form="none" s-filter="5um" s-filter-type="closing-ball">
      <expect parameter="Sz" value="3e-06" tolerance="rounding">A</expect>
    </analysis>
    <analysis form="none" s-filter="5um" s-filter-type="closing-flat">
      <expect parameter="Sz" value="3e-06" tolerance="rounding">A</expect>
    </analysis>
    <analysis form="none" s-filter="5um" s-filter-type="opening-ball">
      <expect parameter="Sz" value="1.01020514434e-07" tolerance="rounding">sag</expect>
    </analysis>
    <analysis form="none" s-filter="none" l-filter="5um" l-filter-type="opening-ball">
      <expect parameter="Sz" value="2.89897948557e-06" tolerance="rounding">A - sag</expect>
    </analysis>
    <analysis form="none" s-filter="none" l-filter="5um" l-filter-type="opening-flat">
      <expect parameter="Sz" value="3e-06" tolerance="rounding">A</expect>
    </analysis>
    <analysis form="none" s-filter="none" l-filter="5um" l-filter-type="closing-flat">
      <expect parameter="Sz" value="0" tolerance="no-height">0</expect>
    </analysis>
    <analysis form="none" s-filter="none" median="3">
      <expect parameter="Sz" value="0" tolerance="no-height">0</expect>
    </analysis>
  </softgauge>

  <softgauge name="spiked-wave">
    <description>Spikes on a wave.</description>
    <surface kind="sine" size="128x60" spacing="1um" amplitude="1um" wavelength="32um"/>
    <surface kind="spikes" count="5" amplitude="20um"/>
    <analysis form="none" s-filter="none" despike="6">
      <expect parameter="Sz" value="2e-06" tolerance="rounding">2*um</expect>
    </analysis>
  </softgauge>

  <softgauge name="regions">
    <description>A ramp of unit slope along x, of which only a part is kept.</description>
    <surface kind="ramp" size="101x61" spacing="1um,2um" amplitude="100um"/>
    <let name="grid">[(x, y) for x in range(101) for y in range(0, 121, 2)]</let>
    <let name="spread(xs)">um*sqrt(mean(x*x for x in xs) - mean(xs)**2)</let>
    <analysis form="none" s-filter="none" crop="10um,20um,47um,80um">
      <expect parameter="Sz" value="3.7e-05" tolerance="rounding">37*um</expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="rectangle:60um,10um,90um,50um">
      <expect parameter="Sq" value="2.92985855308e-05" tolerance="rounding">
        spread([x for x, y in grid if not (60 &lt;= x &lt;= 90 and 10 &lt;= y &lt;= 50)])
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="outside-rectangle:60um,10um,90um,50um">
      <expect parameter="Sq" value="8.94427191e-06" tolerance="rounding">
        spread([x for x, y in grid if 60 &lt;= x &lt;= 90 and 10 &lt;= y &lt;= 50])
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="circle:30um,20um,25.5um">
      <expect parameter="Sq" value="2.981179413e-05" tolerance="rounding">
        spread([x for x, y in grid if hypot(x-30, y-20) > 25.5])
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="outside-circle:30um,20um,25.5um">
      <expect parameter="Sq" value="1.3001613946e-05" tolerance="rounding">
        spread([x for x, y in grid if hypot(x-30, y-20) &lt;= 25.5])
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="tilted">
    <description>Whole periods of an egg-crate, which no plane takes from, on a plane.</description>
    <surface kind="ramp" size="200x120" spacing="1um,1.5um" amplitude="20um" angle="70"/>
    <surface kind="egg-crate" amplitude="0.1um" wavelength="20um,30um"/>
    <analysis s-filter="none" form="plane">
      <expect parameter="Sq" value="5e-08" tolerance="rounding">0.1*um/2</expect>
    </analysis>
  </softgauge>

  <softgauge name="bowed">
    <description>
      The egg-crate on a paraboloid. Of a polynomial of total degree 2, the term xy takes a share of
      it.
    </description>
    <surface kind="paraboloid" size="200x120" spacing="1um,1.5um" radius="400um"/>
    <surface kind="egg-crate" amplitude="0.1um" wavelength="20um,30um"/>
    <let name="share(n, w)">mean(i*sin(2*pi*i/w) for i in range(n))**2/((n*n - 1)/24)</let>
    <analysis s-filter="none" form="poly:2">
      <expect parameter="Sq" value="4.99975167424e-08" tolerance="rounding">
        0.1*um/2*sqrt(1 - share(200, 20)*share(120, 20))
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="sphere">
    <description>A sphere with slopes up to 42°.</description>
    <surface kind="sphere" size="200x120" spacing="1um,1.5um" radius="200um"/>
    <analysis s-filter="none" form="sphere">
      <expect parameter="Sz" value="0" tolerance="no-height">0</expect>
    </analysis>
  </softgauge>

  <softgauge name="cylinder">
    <description>A cylinder whose axis is oblique.</description>
    <surface kind="cylinder" size="200x120" spacing="1um,1.5um" radius="200um" angle="25"/>
    <analysis s-filter="none" form="cylinder">
      <expect parameter="Sz" value="0" tolerance="no-height">0</expect>
    </analysis>
  </softgauge>

  <softgauge name="textured-sphere">
    <description>
      The egg-crate on the sphere. Heights along the normal are shorter by the cosine of the slope.
    </description>
    <surface kind="sphere" size="200x120" spacing="1um,1.5um" radius="200um"/>
    <surface kind="egg-crate" amplitude="0.1um" wavelength="20um,30um"/>
    <analysis s-filter="none" form="sphere">
      <expect parameter="Sq" value="4.60751198226e-08" tolerance="absorbed">
        0.1*um/2*sqrt(1 - (200**2 + 180**2)/12/200**2)
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="heights">
    <description>
      A ramp of 101 columns, each 1 µm above the last. Heights count from its mean of 50 µm.
    </description>
    <surface kind="ramp" size="101x61" spacing="1um,2um" amplitude="100um"/>
    <analysis form="none" s-filter="none" mask="above:20.5um">
      <expect parameter="Sz" value="7e-05" tolerance="rounding">70*um</expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="below:-10.5um">
      <expect parameter="Sz" value="6e-05" tolerance="rounding">60*um</expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="above:10%">
      <expect parameter="Sz" value="9e-05" tolerance="rounding">(100 - floor(0.1*101))*um</expect>
    </analysis>
    <analysis form="none" s-filter="none" mask="below:75%">
      <expect parameter="Sz" value="7.5e-05" tolerance="rounding">(100 - floor(0.25*101))*um</expect>
    </analysis>
    <analysis form="none" s-filter="none" missing-value="0">
      <expect parameter="Sz" value="9.9e-05" tolerance="rounding">99*um</expect>
    </analysis>
    <analysis form="none" s-filter="none" missing-value="100um">
      <expect parameter="Sz" value="9.9e-05" tolerance="rounding">99*um</expect>
    </analysis>
  </softgauge>

  <softgauge name="spiked-plane">
    <description>
      Five spikes on a plane, in the columns 9, 27, 45, 63 and 81. A fit without them is that plane.
    </description>
    <surface kind="ramp" size="90x70" spacing="1um,1.5um" amplitude="20um" angle="70"/>
    <surface kind="spikes" count="5" amplitude="3um"/>
    <let name="A">3*um</let>
    <let name="p">5/6300</let>
    <analysis s-filter="none" form-fit="robust">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-mask="rectangle:5um,0,85um,200um">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-mask="outside-rectangle:10um,0,26um,200um">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-mask="circle:45um,51um,58um">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-mask="outside-circle:20um,20um,15um">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-mask="above:1um">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" invert="yes" form-mask="below:-1um">
      <expect parameter="Sv" value="2.99761904762e-06" tolerance="rounding">A*(1-p)</expect>
    </analysis>
    <analysis s-filter="none" mask="above:1um">
      <expect parameter="Sz" value="0" tolerance="no-height">0</expect>
    </analysis>
  </softgauge>

  <softgauge name="spiked-sphere">
    <description>
      A sphere that is fitted without the spike at its top leaves that spike, and nothing else.
    </description>
    <surface kind="sphere" size="91x71" spacing="1um,1.5um" radius="200um"/>
    <surface kind="spikes" count="1" amplitude="3um"/>
    <analysis s-filter="none" form="sphere" form-fit="robust">
      <expect parameter="Sz" value="3e-06" tolerance="rounding">3*um</expect>
    </analysis>
    <analysis s-filter="none" form="sphere" form-mask="circle:45um,52um,9um">
      <expect parameter="Sz" value="3e-06" tolerance="rounding">3*um</expect>
    </analysis>
  </softgauge>

  <softgauge name="shifted-rows">
    <description>
      Spikes on a plane whose rows are shifted by a wave. Alignment leaves the spikes alone.
    </description>
    <surface kind="ramp" size="90x70" spacing="1um,1.5um" amplitude="20um" angle="70"/>
    <surface kind="sine" amplitude="2um" wavelength="7um" angle="90"/>
    <surface kind="spikes" count="5" amplitude="3um"/>
    <let name="A">3*um</let>
    <let name="p">5/6300</let>
    <analysis s-filter="none" form-fit="robust" align-rows="median">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-fit="robust" align-rows="median-difference">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-fit="robust" align-rows="line">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
  </softgauge>

  <softgauge name="shifted-columns">
    <description>
      Spikes on a plane whose columns are shifted by a wave. Alignment leaves the spikes alone.
    </description>
    <surface kind="ramp" size="90x70" spacing="1um,1.5um" amplitude="20um" angle="70"/>
    <surface kind="sine" amplitude="2um" wavelength="7um" angle="0"/>
    <surface kind="spikes" count="5" amplitude="3um"/>
    <let name="A">3*um</let>
    <let name="p">5/6300</let>
    <analysis s-filter="none" form-fit="robust" align-columns="median">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-fit="robust" align-columns="median-difference">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
    <analysis s-filter="none" form-fit="robust" align-columns="line">
      <expect parameter="Sq" value="8.44818809486e-08" tolerance="rounding">A*sqrt(p*(1-p))</expect>
    </analysis>
  </softgauge>

  <softgauge name="replica">
    <description>
      A wave that travels at 45°. One mirror turns that to 135°, and a second turns it back.
    </description>
    <surface kind="sine" size="128x128" spacing="1um" amplitude="1um" wavelength="11.313708498984761um" angle="45"/>
    <analysis form="none" s-filter="none" mirror="x">
      <expect parameter="Std" value="135" tolerance="direction">180 - 45</expect>
    </analysis>
    <analysis form="none" s-filter="none" mirror="y">
      <expect parameter="Std" value="135" tolerance="direction">180 - 45</expect>
    </analysis>
    <analysis form="none" s-filter="none" mirror="both">
      <expect parameter="Std" value="45" tolerance="direction">45</expect>
    </analysis>
  </softgauge>
</softgauges>
