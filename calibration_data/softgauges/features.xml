<?xml version="1.0" encoding="UTF-8"?>
<!-- Areal feature parameters and feature strings. Values are in SI units. -->
<softgauges version="1">
  <tolerance name="count" absolute="0">A count is exact.</tolerance>
  <tolerance name="rounding" relative="1e-9">
    The formula is exact for the sampled surface; this allows for rounding.
  </tolerance>
  <tolerance name="cap-volume" relative="2e-4">
    The formula is for the continuous cap; a sum over a disc of 19 or more points in radius departs
    from it by less than this.
  </tolerance>
  <tolerance name="form-factor" relative="7e-2">A form factor has twice the error of its perimeter.</tolerance>
  <tolerance name="outline-spread" relative="0.25">
    The spread is only 2 % of the form factors, and their bias differs by up to 1 % between the
    shapes.
  </tolerance>
  <tolerance name="outline" relative="3.5e-2">
    Perimeters are estimated from crossings in eight directions, which is unbiased for a disc. Sides
    along the grid come out 1.4 % short, and the corners of rectangles of 40 to 65 points lose about
    as much.
  </tolerance>

  <let name="dx">1*um</let>
  <let name="dy">1.5*um</let>
  <let name="R">500*um</let>
  <let name="columns">[41, 49, 57, 65, 73]</let>
  <let name="rows">[31, 39, 47, 55, 63]</let>
  <let name="arch(w, d)">((w-1)*d/2)**2/(2*R)</let>
  <let name="level(widths, d)">sum(w*arch(w, d)*(2*w-4)/(3*w-3) for w in widths)/sum(widths)</let>
  <let name="inner">[(w, h) for w in columns[1:-1] for h in rows[1:-1]]</let>
  <let name="every">[(w, h) for w in columns for h in rows]</let>
  <let name="field">(sum(columns)-1)*dx*(sum(rows)-1)*dy</let>
  <let name="local(motifs)">[min(arch(w, dx), arch(h, dy)) for w, h in motifs]</let>
  <let name="mean_plane">level(columns, dx) + level(rows, dy)</let>
  <let name="peaks">[arch(w, dx) + arch(h, dy) - mean_plane for w, h in inner]</let>
  <let name="heights">local(inner)</let>
  <let name="volumes">[pi*R*z*z for z in heights]</let>
  <let name="sides">[(w*dx, h*dy) for w, h in inner]</let>
  <let name="areas">[a*b for a, b in sides]</let>
  <let name="diameters">[sqrt(4*a/pi) for a in areas]</let>
  <let name="longest">[max(hypot(a-dx, b), hypot(a, b-dy)) for a, b in sides]</let>
  <let name="roundness">[4*a/(pi*d*d) for a, d in zip(areas, longest)]</let>
  <let name="form_factors">[pi*a*b/(a+b)**2 for a, b in sides]</let>
  <let name="aspect_ratios">[d/min(side) for d, side in zip(longest, sides)]</let>
  <let name="passes">4*([arch(w, dx) for w in columns] + [arch(h, dy) for h in rows])</let>
  <let name="steps(widths, d)">[(a+b)/2*d for a, b in zip(widths, widths[1:])]</let>
  <let name="between_centres">5*(steps(columns, dx) + steps(rows, dy))</let>
  <let name="inner_sides">[w*dx for w in columns[1:-1]] + [h*dy for h in rows[1:-1]]</let>

  <softgauge name="domes">
    <description>
      25 paraboloid hills on rectangles of unequal size; nine are clear of the border. An outline
      runs halfway between points, which cuts its corners.
    </description>
    <surface kind="domes" size="285x235" spacing="1um,1.5um" wavelength="41um,46.5um" radius="500um"/>
    <analysis form="none" s-filter="none">
      <expect parameter="Shn" value="9" tolerance="count">9</expect>
      <expect parameter="Spd" value="90285301.5529" tolerance="rounding">9/field</expect>
      <expect parameter="Spc" value="2000" tolerance="rounding">1/R</expect>
      <expect parameter="Spc(20um)" value="2000" tolerance="rounding">1/R</expect>
      <expect parameter="S5p" value="8.05253303471e-07" tolerance="rounding">mean(sorted(peaks)[-5:])</expect>
      <expect parameter="S5v" value="1.49339669653e-06" tolerance="rounding">mean_plane</expect>
      <expect parameter="S10z" value="2.29865e-06" tolerance="rounding">
        mean(sorted(peaks)[-5:]) + mean_plane
      </expect>
      <expect parameter="Shh" value="7.71138888889e-07" tolerance="rounding">mean(heights)</expect>
      <expect parameter="Shhx" value="1.024e-06" tolerance="rounding">max(heights)</expect>
      <expect parameter="Shhq" value="1.74750317914e-07" tolerance="rounding">stdev(heights)</expect>
      <expect parameter="Sha" value="4.0185e-09" tolerance="rounding">mean(areas)</expect>
      <expect parameter="Shax" value="5.3625e-09" tolerance="rounding">max(areas)</expect>
      <expect parameter="Shaq" value="7.70760663241e-10" tolerance="rounding">stdev(areas)</expect>
      <expect parameter="Shv" value="9.76720817844e-16" tolerance="cap-volume">mean(volumes)</expect>
      <expect parameter="Shvx" value="1.64709932917e-15" tolerance="cap-volume">max(volumes)</expect>
      <expect parameter="Shvq" value="4.36659690702e-16" tolerance="cap-volume">stdev(volumes)</expect>
      <expect parameter="Shed" value="7.1237657964e-05" tolerance="rounding">mean(diameters)</expect>
      <expect parameter="Shedx" value="8.26301824919e-05" tolerance="rounding">max(diameters)</expect>
      <expect parameter="Shedq" value="6.85002540975e-06" tolerance="rounding">stdev(diameters)</expect>
      <expect parameter="Shrn" value="0.622395503665" tolerance="rounding">mean(roundness)</expect>
      <expect parameter="Shrnx" value="0.647370451251" tolerance="rounding">max(roundness)</expect>
      <expect parameter="Shrnq" value="0.0270924443172" tolerance="rounding">stdev(roundness)</expect>
      <expect parameter="Shff" value="0.77070540532" tolerance="form-factor">mean(form_factors)</expect>
      <expect parameter="Shffx" value="0.785265696175" tolerance="form-factor">max(form_factors)</expect>
      <expect parameter="Shffq" value="0.0167110494872" tolerance="outline-spread">stdev(form_factors)</expect>
      <expect parameter="Shar" value="1.61509824663" tolerance="rounding">mean(aspect_ratios)</expect>
      <expect parameter="Sharx" value="1.94791080856" tolerance="rounding">max(aspect_ratios)</expect>
      <expect parameter="Sharq" value="0.169144148689" tolerance="rounding">stdev(aspect_ratios)</expect>
      <expect fc="FC; H; Wolfprune:5%; All; Lpvh; Min" value="5.76e-07" tolerance="rounding">
        min(heights)
      </expect>
      <expect fc="FC; H; Wolfprune:5%; All; Lpvh; RMS" value="7.88542823645e-07" tolerance="rounding">
        rms(heights)
      </expect>
      <expect fc="FC; H; Wolfprune:5%; All; Area; Density" value="0.36281148429" tolerance="rounding">
        sum(areas)/field
      </expect>
      <expect fc="FC; H; Wolfprune:5%; All; Lpvh; Perc:0.7um" value="66.6666666667" tolerance="rounding">
        100*mean(z > 0.7*um for z in heights)
      </expect>
      <expect fc="FC; H; Wolfprune:5%; All; VolE; Mean" value="9.76720817844e-16" tolerance="cap-volume">
        mean(volumes)
      </expect>
      <expect fc="FC; H; Wolfprune:5%; Closed:-0.4um; Count; Sum" value="3" tolerance="count">
        sum(max(arch(w, dx), arch(h, dy)) &lt; mean_plane - 0.4*um for w, h in inner)
      </expect>
      <expect fc="FC; H; Wolfprune:5%; Open:-0.4um; Count; Sum" value="6" tolerance="count">
        sum(max(arch(w, dx), arch(h, dy)) > mean_plane - 0.4*um for w, h in inner)
      </expect>
      <expect fc="FC; H; Wolfprune:5%; All; Circ; Mean" value="0.000255" tolerance="outline">
        mean(2*(a+b) for a, b in sides)
      </expect>
      <expect fc="FC; P; Wolfprune:5%; Top:2; PVh; Sum" value="2.10170660694e-06" tolerance="rounding">
        sum(sorted(peaks)[-2:])
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" peak-height="local">
      <expect parameter="S5p" value="8.8565e-07" tolerance="rounding">mean(sorted(heights)[-5:])</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep">
      <expect parameter="Shn" value="25" tolerance="count">25</expect>
      <expect parameter="Shh" value="7.1775e-07" tolerance="rounding">mean(local(every))</expect>
      <expect parameter="Sdn" value="36" tolerance="count">6*6</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" mesh="eight">
      <expect parameter="Shn" value="25" tolerance="count">25</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" prune="0.7um">
      <expect parameter="Shn" value="12" tolerance="count">
        sum(z >= 0.7*um for z in local(every))
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" prune="20%">
      <expect parameter="Shn" value="12" tolerance="count">
        sum(z >= 0.2*(arch(73, dx) + arch(63, dy)) for z in local(every))
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" prune="count:7">
      <expect parameter="Shn" value="7" tolerance="count">7</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="virtual-pit">
      <expect parameter="Shn" value="25" tolerance="count">25</expect>
      <expect parameter="Sdn" value="16" tolerance="count">4*4</expect>
    </analysis>
    <analysis form="none" s-filter="none">
      <expect fc="FC; S; Wolfprune:5%; All; Count; Sum" value="40" tolerance="count">
        len(passes)
      </expect>
      <expect fc="FC; S; Wolfprune:5%; All; PVh; Mean" value="-4.54271696529e-07" tolerance="rounding">
        mean(passes) - mean_plane
      </expect>
      <expect fc="FC; R; Wolfprune:5%; All; Leng; Sum" value="0.00255" tolerance="rounding">
        sum(between_centres)
      </expect>
      <expect fc="FC; C; Wolfprune:5%; All; Leng; Mean" value="6.375e-05" tolerance="rounding">
        mean(inner_sides)
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep">
      <expect fc="FC; H; Area:2000um2; All; Count; Sum" value="24" tolerance="count">
        sum(w*dx*h*dy >= 2000*um**2 for w, h in every)
      </expect>
      <expect fc="FC; H; Area:2000um2; All; Area; Min" value="2.3985e-09" tolerance="rounding">
        columns[0]*dx*rows[1]*dy
      </expect>
      <expect fc="FC; H; Circ:178um; All; Count; Sum" value="24" tolerance="count">
        sum(2*(w*dx + h*dy) >= 178*um for w, h in every)
      </expect>
      <expect fc="FC; H; VolS:300um3; All; Count; Sum" value="20" tolerance="count">
        sum(pi*R*z*z >= 300*um**3 for z in local(every))
      </expect>
    </analysis>
  </softgauge>

  <softgauge name="dimples">
    <description>
      25 paraboloid dales on rectangles of unequal size; nine are clear of the border. An outline
      runs halfway between points, which cuts its corners.
    </description>
    <surface kind="dimples" size="285x235" spacing="1um,1.5um" wavelength="41um,46.5um" radius="500um"/>
    <analysis form="none" s-filter="none">
      <expect parameter="Sdn" value="9" tolerance="count">9</expect>
      <expect parameter="Svd" value="90285301.5529" tolerance="rounding">9/field</expect>
      <expect parameter="Svc" value="-2000" tolerance="rounding">-1/R</expect>
      <expect parameter="Svc(20um)" value="-2000" tolerance="rounding">-1/R</expect>
      <expect parameter="S5v" value="8.05253303471e-07" tolerance="rounding">mean(sorted(peaks)[-5:])</expect>
      <expect parameter="S5p" value="1.49339669653e-06" tolerance="rounding">mean_plane</expect>
      <expect parameter="S10z" value="2.29865e-06" tolerance="rounding">
        mean(sorted(peaks)[-5:]) + mean_plane
      </expect>
      <expect parameter="Sdd" value="7.71138888889e-07" tolerance="rounding">mean(heights)</expect>
      <expect parameter="Sddx" value="1.024e-06" tolerance="rounding">max(heights)</expect>
      <expect parameter="Sddq" value="1.74750317914e-07" tolerance="rounding">stdev(heights)</expect>
      <expect parameter="Sda" value="4.0185e-09" tolerance="rounding">mean(areas)</expect>
      <expect parameter="Sdax" value="5.3625e-09" tolerance="rounding">max(areas)</expect>
      <expect parameter="Sdaq" value="7.70760663241e-10" tolerance="rounding">stdev(areas)</expect>
      <expect parameter="Sdv" value="9.76720817844e-16" tolerance="cap-volume">mean(volumes)</expect>
      <expect parameter="Sdvx" value="1.64709932917e-15" tolerance="cap-volume">max(volumes)</expect>
      <expect parameter="Sdvq" value="4.36659690702e-16" tolerance="cap-volume">stdev(volumes)</expect>
      <expect parameter="Sded" value="7.1237657964e-05" tolerance="rounding">mean(diameters)</expect>
      <expect parameter="Sdedx" value="8.26301824919e-05" tolerance="rounding">max(diameters)</expect>
      <expect parameter="Sdedq" value="6.85002540975e-06" tolerance="rounding">stdev(diameters)</expect>
      <expect parameter="Sdrn" value="0.622395503665" tolerance="rounding">mean(roundness)</expect>
      <expect parameter="Sdrnx" value="0.647370451251" tolerance="rounding">max(roundness)</expect>
      <expect parameter="Sdrnq" value="0.0270924443172" tolerance="rounding">stdev(roundness)</expect>
      <expect parameter="Sdff" value="0.77070540532" tolerance="form-factor">mean(form_factors)</expect>
      <expect parameter="Sdffx" value="0.785265696175" tolerance="form-factor">max(form_factors)</expect>
      <expect parameter="Sdffq" value="0.0167110494872" tolerance="outline-spread">stdev(form_factors)</expect>
      <expect parameter="Sdar" value="1.61509824663" tolerance="rounding">mean(aspect_ratios)</expect>
      <expect parameter="Sdarx" value="1.94791080856" tolerance="rounding">max(aspect_ratios)</expect>
      <expect parameter="Sdarq" value="0.169144148689" tolerance="rounding">stdev(aspect_ratios)</expect>
      <expect fc="FC; D; Wolfprune:5%; All; Lpvh; Min" value="5.76e-07" tolerance="rounding">
        min(heights)
      </expect>
      <expect fc="FC; D; Wolfprune:5%; All; Lpvh; RMS" value="7.88542823645e-07" tolerance="rounding">
        rms(heights)
      </expect>
      <expect fc="FC; D; Wolfprune:5%; All; Area; Density" value="0.36281148429" tolerance="rounding">
        sum(areas)/field
      </expect>
      <expect fc="FC; D; Wolfprune:5%; All; Lpvh; Perc:0.7um" value="66.6666666667" tolerance="rounding">
        100*mean(z > 0.7*um for z in heights)
      </expect>
      <expect fc="FC; D; Wolfprune:5%; All; VolE; Mean" value="9.76720817844e-16" tolerance="cap-volume">
        mean(volumes)
      </expect>
      <expect fc="FC; D; Wolfprune:5%; Closed:0.4um; Count; Sum" value="3" tolerance="count">
        sum(max(arch(w, dx), arch(h, dy)) &lt; mean_plane - 0.4*um for w, h in inner)
      </expect>
      <expect fc="FC; D; Wolfprune:5%; Open:0.4um; Count; Sum" value="6" tolerance="count">
        sum(max(arch(w, dx), arch(h, dy)) > mean_plane - 0.4*um for w, h in inner)
      </expect>
      <expect fc="FC; D; Wolfprune:5%; All; Circ; Mean" value="0.000255" tolerance="outline">
        mean(2*(a+b) for a, b in sides)
      </expect>
      <expect fc="FC; V; Wolfprune:5%; Bot:2; PVh; Sum" value="2.10170660694e-06" tolerance="rounding">
        sum(sorted(peaks)[-2:])
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" peak-height="local">
      <expect parameter="S5v" value="8.8565e-07" tolerance="rounding">mean(sorted(heights)[-5:])</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep">
      <expect parameter="Sdn" value="25" tolerance="count">25</expect>
      <expect parameter="Sdd" value="7.1775e-07" tolerance="rounding">mean(local(every))</expect>
      <expect parameter="Shn" value="36" tolerance="count">6*6</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" mesh="eight">
      <expect parameter="Sdn" value="25" tolerance="count">25</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" prune="0.7um">
      <expect parameter="Sdn" value="12" tolerance="count">
        sum(z >= 0.7*um for z in local(every))
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" prune="20%">
      <expect parameter="Sdn" value="12" tolerance="count">
        sum(z >= 0.2*(arch(73, dx) + arch(63, dy)) for z in local(every))
      </expect>
    </analysis>
    <analysis form="none" s-filter="none" border="keep" prune="count:7">
      <expect parameter="Sdn" value="7" tolerance="count">7</expect>
    </analysis>
    <analysis form="none" s-filter="none" border="virtual-pit">
      <expect parameter="Sdn" value="25" tolerance="count">25</expect>
    </analysis>
  </softgauge>

  <softgauge name="grinding-wheel">
    <description>60 grains under noise, through the default form removal and S-filter.</description>
    <surface kind="grinding-wheel" size="384" count="60"/>
    <analysis border="keep">
      <expect parameter="Shn" value="60" tolerance="count">60</expect>
    </analysis>
  </softgauge>

  <softgauge name="anodised">
    <description>30 pores among crystal boundaries, through the default form removal and S-filter.</description>
    <surface kind="anodised" size="384" count="30"/>
    <analysis border="keep" prune="15%">
      <expect parameter="Sdn" value="30" tolerance="count">30</expect>
    </analysis>
  </softgauge>
</softgauges>
