<?xml version="1.0" encoding="UTF-8"?>
<!-- Every fixed label, in English. labels-de.xml has the German. For another language, copy
     that file and name the copy in a layout.
     {1}, {2} and so on stand for values. This file itself is compiled in. -->
<labels version="1">
  <!-- Every report -->
  <label name="part-report">Surface texture report</label>
  <label name="lot-report">Lot report</label>
  <label name="validation-report">Validation report</label>
  <label name="calibration-report">Calibration report</label>
  <label name="page-number">Page {1} of {2}</label>
  <label name="footer-identifier">Report {1}</label>
  <label name="continued">{1} (continued)</label>
  <label name="end">End of report</label>
  <label name="translation-note">The translation was made by a language model; in case of doubt, the
    English report holds.</label>
  <label name="part">Part</label>
  <label name="lot">Lot</label>
  <label name="customer">Customer</label>
  <label name="laboratory">Laboratory</label>
  <label name="operator">Operator</label>
  <label name="instrument">Instrument</label>
  <label name="measured">Measured</label>
  <label name="pass">PASS</label>
  <label name="fail">FAIL</label>
  <label name="undecided">UNDECIDED</label>
  <label name="not-judged">No verdict</label>
  <label name="warnings">Warnings</label>
  <label name="other-warnings">Further warnings</label>
  <label name="warnings-follow">Further warnings, which follow below: {1}.</label>
  <label name="appendix">Appendix: for repeating the analysis</label>
  <label name="not-with-these-settings">not possible with the chosen settings</label>
  <label name="expanded">U (k = 2)</label>
  <label name="expanded-note">U is the expanded uncertainty with the coverage factor k = 2, in the
    unit of the value.</label>
  <label name="see-warnings">Warnings to be read: {1}.</label>
  <label name="blocked-by">Blocked by: {1}.</label>
  <label name="blocks-verdict-on">This leaves the verdict on {1} open.</label>
  <label name="bears-on">Bears on {1}.</label>
  <label name="bears-on-all">Bears on all parameters.</label>
  <label name="and-more">{1} and {2} more</label>
  <label name="remedy">Remedy: {1}</label>
  <label name="record">Record</label>
  <label name="file">File</label>
  <label name="settings">Settings</label>
  <label name="otherwise-defaults">The defaults, with {1}</label>
  <label name="decision-rule">Decision rule</label>
  <label name="software">Software</label>
  <label name="software-and-layout">{1}, with the layout {2}</label>
  <label name="analysed-with">Analysed with</label>
  <label name="identifier">Report</label>
  <label name="issued">{1}, issued {2}</label>
  <label name="authorised-by">Authorised by</label>
  <label name="signature">Date and signature</label>
  <label name="parameter">Parameter</label>
  <label name="value">Value</label>
  <label name="unit">Unit</label>
  <label name="verdict">Verdict</label>
  <label name="undefined">undefined</label>
  <label name="reason">Reason: {1}</label>
  <label name="note">Note: {1}</label>
  <label name="count">Count</label>

  <!-- A part -->
  <label name="calibration">Calibration</label>
  <label name="extent">Extent</label>
  <label name="points">Points</label>
  <label name="spacing">Spacing</label>
  <label name="missing-points">Missing points</label>
  <label name="none">none</label>
  <label name="no-limits">No limits were set.</label>
  <label name="limits-met">Limits met: {1} of {2}.</label>
  <label name="limits-failed">Not met: {1}.</label>
  <label name="limits-undecided">Undecided: {1}.</label>
  <label name="simple-acceptance">simple acceptance, without regard to uncertainty</label>
  <label name="guarded-acceptance">guard bands of the expanded uncertainty with k = {1} (ISO
    14253-1)</label>
  <label name="limits">Limits</label>
  <label name="bar-note">In each bar, strokes mark the limits and a dot the value; an arrow points
    to a value off the scale.</label>
  <label name="guard-band-note">Guard bands lie on either side of a limit.</label>
  <label name="no-uncertainty">No uncertainty was stated or evaluated.</label>
  <label name="line-note">The line through a dot spans U each way.</label>
  <label name="line-with-bias">The line through a dot spans U each way, and reaches further by the
    bias towards the value without noise.</label>
  <label name="stated-budget">A U that was stated with its limit covers what the laboratory's own
    budget does.</label>
  <label name="budget">A U that was evaluated here comes from Monte Carlo trials. It covers: {1}. It
    leaves out: {2}.</label>
  <label name="source-noise">the instrument's noise</label>
  <label name="source-height-scale">the height scale</label>
  <label name="source-lateral-scale">the lateral scale</label>
  <label name="sources-never-covered">the bias from noise, the instrument's resolution, flatness and
    drift, and how the surface varies from place to place</label>
  <label name="bias">Noise has changed the value by about {1}, which is neither corrected nor part
    of U.</label>
  <label name="left-open-by">No verdict can be given: see warning {1}.</label>
  <label name="lacks-uncertainty">The decision rule needs an uncertainty, and none is known.</label>
  <label name="in-guard-band">The value lies within the guard band of {1} about a limit.</label>
  <label name="values">Results</label>
  <label name="first-values">These are the first {1} of {2} parameters.</label>
  <label name="some-values">These are {1} of the {2} parameters.</label>
  <label name="value-doubted">† A warning bears on this value.</label>
  <label name="values-doubted">Warnings bear on every value.</label>
  <label name="definition">Definition</label>
  <label name="histogram">histogram</label>
  <label name="bin">from {1} to {2} {3}</label>
  <label name="without-uncertainty">No uncertainty: {1}</label>
  <label name="processing">Processing</label>
  <label name="figure-warnings">These concern the figures only:</label>
  <label name="only-this-part">The results apply to this measurement only.</label>
  <label name="too-flat">The surface is flat, so there is nothing to draw here.</label>
  <label name="too-small">The surface has too few measured points for this figure.</label>
  <label name="no-network">The mesh eight is no single surface, so it has no network and no change
    tree.</label>

  <!-- The method. "form-" and "filter-" are followed by the value of the setting. -->
  <label name="callout">Callout</label>
  <label name="read-as">Read as</label>
  <label name="band">Wavelengths</label>
  <label name="band-between">{1} to {2}</label>
  <label name="band-from">from {1}</label>
  <label name="band-up-to">up to {1}</label>
  <label name="sampling-lengths">Lengths</label>
  <label name="some-lengths">{1} of {2}</label>
  <label name="rule">Rule</label>
  <label name="by-maximum">maximum</label>
  <label name="by-16-percent">16 %</label>
  <label name="by-median">median</label>
  <label name="standard">Standard</label>
  <label name="form">Form</label>
  <label name="form-none">not removed</label>
  <label name="form-plane">levelled by least squares</label>
  <label name="form-sphere">sphere removed</label>
  <label name="form-cylinder">cylinder removed</label>
  <label name="polynomial-removed">polynomial of degree {1} removed</label>
  <label name="s-filter">S-filter</label>
  <label name="l-filter">L-filter</label>
  <label name="lambda-s">S-filter λs</label>
  <label name="lambda-c">Cut-off λc</label>
  <label name="filter-none">none</label>
  <label name="filter-gaussian">Gaussian</label>
  <label name="filter-double-gaussian">double Gaussian</label>
  <label name="filter-robust">robust Gaussian</label>
  <label name="filter-spline">spline</label>
  <label name="filter-closing-ball">closing with a ball</label>
  <label name="filter-opening-ball">opening with a ball</label>
  <label name="filter-closing-flat">closing with a flat disc</label>
  <label name="filter-opening-flat">opening with a flat disc</label>
  <label name="evaluated-length">Evaluated</label>
  <label name="preparation">Preparation</label>
  <label name="rows-aligned">rows aligned</label>
  <label name="columns-aligned">columns aligned</label>
  <label name="masked">masked by {1}</label>
  <label name="cropped">cropped to {1}</label>
  <label name="mirrored">mirrored in {1}</label>
  <label name="inverted">heights inverted</label>
  <label name="despiked">spikes left out</label>
  <label name="median-filtered">median filter</label>
  <label name="shown-for-callout">Shown as evaluated for the first callout, “{1}”.</label>
  <label name="shown-by-settings">Shown with the filters on page one, not with those of a
    callout.</label>

  <!-- Warnings for a customer. "doubt-" is followed by the code; none names a command option. -->
  <label name="doubt-layout">The layout of the measurement file had to be guessed, so the grid or
    the heights may have been misread.</label>
  <label name="doubt-scale-assumed">A unit or a spacing had to be assumed, since the file does not
    state it clearly.</label>
  <label name="doubt-scale-overridden">A scale that the file states was replaced by another.</label>
  <label name="doubt-implausible-heights">The heights are beyond what an instrument measures, so
    their unit may be wrong.</label>
  <label name="doubt-gaps-assumed">The file does not say clearly which points were not measured, so
    this was inferred.</label>
  <label name="doubt-odd-edge">The first or last values of the file are unlike the rest, and may be no
    heights.</label>
  <label name="doubt-resampled">The points were unevenly spaced and were interpolated, which smooths
    the profile.</label>
  <label name="doubt-zeros">Many heights are exactly zero. They may be points that were not
    measured.</label>
  <label name="doubt-damaged-file">The measurement file is damaged, or could not be read in
    full.</label>
  <label name="doubt-orientation">The file asks for a rotation or an inversion that was not
    applied.</label>
  <label name="doubt-channel">The file holds several height channels, of which one was
    evaluated.</label>
  <label name="doubt-precision">The heights were rounded when they were written.</label>
  <label name="doubt-missing">More than a tenth of the points were not measured.</label>
  <label name="doubt-max-missing">More points are missing than this inspection allows.</label>
  <label name="doubt-region">An area that was to be chosen or left out lies beside the measured
    points.</label>
  <label name="doubt-stray-points">Small patches far above or below the part dominate the heights.
    They may not belong to it.</label>
  <label name="doubt-shifted-rows">The scan lines are shifted in height against each other, which
    adds to the values.</label>
  <label name="doubt-spike">A few points dominate the greatest heights. They may be dirt or errors
    of measurement.</label>
  <label name="doubt-despiked">Over 1 % of the points were removed as spikes. Some may have been
    true texture.</label>
  <label name="doubt-form">The shape of the part has not been fully removed, and dominates the
    values.</label>
  <label name="doubt-form-radius">The part is nearly flat, so its fitted radius is not
    reliable.</label>
  <label name="doubt-form-unsettled">The sphere or cylinder could not be fitted reliably.</label>
  <label name="doubt-raster">The scan lines lie far apart, so the filter also smooths away fine
    texture along them.</label>
  <label name="doubt-fine-texture">The texture is nearly as fine as the spacing of the points, so
    the filter removes much of it.</label>
  <label name="doubt-short-filter">The points lie too far apart for a filter this short.</label>
  <label name="doubt-long-filter">A filter is implausibly long for a measurement of this
    size.</label>
  <label name="doubt-filter-unsettled">The robust filter did not reach a stable result.</label>
  <label name="doubt-end-effects">The measurement has no run-in for the filter, which distorts its
    ends.</label>
  <label name="doubt-noise">Measurement noise makes up much of the result.</label>
  <label name="doubt-section">The profile runs between measured points that lie too far apart to
    follow the texture.</label>
  <label name="doubt-along-lay">The profile runs along the lay, so it understates the roughness
    across it.</label>
  <label name="doubt-short-map">The measured field is too short for the evaluation length that the
    standard asks for.</label>
  <label name="doubt-setting-class">The measurement or a filter departs from the conditions that the
    standard sets.</label>
  <label name="doubt-no-cutoff">No cut-off was applied, so the roughness values include
    waviness.</label>
  <label name="doubt-cutoff-choice">No cut-off was specified, and the standard's table does not
    lead to a single one for this profile.</label>
  <label name="doubt-sampling-lengths">The profile is shorter than the evaluation length that the
    standard asks for.</label>
  <label name="doubt-already-filtered">The instrument had already filtered the profile, perhaps
    otherwise than was specified.</label>
  <label name="doubt-older-meaning">On older drawings, a parameter's name has another meaning than
    it has here.</label>
  <label name="doubt-border">Hills or dales that touch the edge of the field were not counted, and
    counting them changes the result.</label>
  <label name="doubt-threshold">The number of hills or dales depends strongly on the least height
    that counts.</label>
  <label name="doubt-narrow-features">Most hills or dales are only a few points wide, and may be
    noise.</label>
  <label name="doubt-few-features">The field has fewer hills or dales than the parameter's
    definition asks for.</label>
  <label name="doubt-prune-count">The number of hills or dales that was asked for could not be
    reached exactly.</label>
  <label name="doubt-ties">Many points have exactly the same height, so the outlines of hills and
    dales are partly arbitrary.</label>
  <label name="doubt-not-iso">Hills and dales were chosen by another rule than that of ISO
    25178.</label>
  <label name="doubt-islands">Missing points cut the field into separate pieces.</label>
  <label name="doubt-filled-holes">More than a tenth of the field was not measured, and was filled
    in by interpolation.</label>
  <label name="doubt-fill-unsettled">The gaps in the measurement could not be filled
    reliably.</label>
  <label name="doubt-flat">The measured surface is perfectly flat.</label>
  <label name="doubt-uneven-terraces">The two faces of the step are not flat and parallel, so its
    height depends on where it is taken.</label>
  <label name="doubt-third-terrace">The surface has more than two levels of like size, so another
    step may have been meant.</label>
  <label name="doubt-step-tilt">The step was taken between two narrow places, so it includes any
    tilt of the part.</label>
  <label name="doubt-uneven-groove">The groove varies along its length, or its two sides differ in
    height, so its size depends on where it is taken.</label>
  <label name="doubt-narrow-groove">Too few points lie across the groove to show its shape.</label>
  <label name="doubt-unclear-hatch">The grooves allow more than one reading of the cross-hatch
    angle.</label>
  <label name="doubt-feature-string">The specification of a feature parameter can be read in more
    than one way.</label>
  <label name="doubt-correlation-length">The spacing or the size of the field does not suit the
    length scale of this texture.</label>
  <label name="doubt-imperfection-height">No least depth or height was specified for an
    imperfection, and the result depends on that choice.</label>
  <label name="doubt-imperfection-gaps">Part of an imperfection could not be measured, so it may be
    deeper or higher than stated.</label>
  <label name="doubt-unmeasured-patch">Small areas could not be measured. They may be steep pores,
    and were not counted.</label>
  <label name="doubt-crowded">Imperfections may cover so much of the field that they are missed, or
    read too small.</label>
  <label name="doubt-terraces">The surface has steps. They were not counted as imperfections, and
    their edges were not searched.</label>
  <label name="doubt-calibration-expired">A calibration of the instrument has expired.</label>
  <label name="doubt-calibration-mismatch">The calibration may be of another instrument or objective
    than the measurement.</label>
  <label name="doubt-calibration-quality">A calibration rests on a poor measurement or on an
    assumption.</label>
  <label name="doubt-uncertainty-incomplete">Not every source of uncertainty was stated or
    calibrated.</label>
  <label name="doubt-undefined-trials">A parameter had no value in some of the trials that gave its
    uncertainty.</label>
  <label name="doubt-noise-bias">The instrument's noise has shifted the value, which is not
    corrected for that.</label>
  <label name="doubt-implausible-limit">A limit lies far beyond anything on this surface, so its
    unit may be wrong.</label>
  <label name="doubt-one-sided-direction">A direction repeats every 180°, so a limit with one bound
    cannot decide on it.</label>
  <label name="doubt-no-effect">A setting of the analysis had no effect.</label>
  <label name="doubt-unlike-measurements">The measurements were not filtered alike, so their values
    are not comparable.</label>
  <label name="doubt-repeated-measurement">One measurement was given twice, and counts
    twice.</label>
  <label name="doubt-incomplete-lot">Some parts have no value, and are left out of the
    statistics.</label>
  <label name="doubt-uncoded">The analysis gave a warning, which its result has in full.</label>

  <!-- Maps and profiles -->
  <label name="surface">Surface</label>
  <label name="scale-limited">Scale-limited surface, on which the parameters are evaluated</label>
  <label name="before">Before processing</label>
  <label name="after">After processing</label>
  <label name="evaluated-part">evaluated</label>
  <label name="own-corner">This is a part of the measured map; x and y count from its own
    corner.</label>
  <label name="missing-key">missing points</label>
  <label name="nothing-measured">No point was measured.</label>
  <label name="every-height">The surface is flat: every height is {1}.</label>
  <label name="height-range">Heights run from {1} to {2}.</label>
  <label name="colour-range">Colours span {1} to {2}; the few points beyond take the colour of the
    nearer end.</label>
  <label name="map-reduced">The map is reduced for drawing, by averaging.</label>
  <label name="strip-widened">The strip is widened for drawing, so x and y differ in scale.</label>
  <label name="relief">Relief</label>
  <label name="point-classes">Shape of the surface at each point</label>
  <label name="class-window">From quadratics fitted to windows of {1} × {2} points.</label>
  <label name="class-plane">plane</label>
  <label name="class-peak">peak</label>
  <label name="class-pit">pit</label>
  <label name="class-pass">pass</label>
  <label name="class-ridge">ridge</label>
  <label name="class-channel">channel</label>
  <label name="shaded-view">Shaded view</label>
  <label name="exaggeration">Heights are drawn at {1} times the scale of x and y.</label>
  <label name="relief-cut">The relief is cut off at {1} and {2}.</label>
  <label name="profiles">Profiles</label>
  <label name="section-lines">Where the profiles lie on the levelled map</label>
  <label name="only-filtered">taken, but not evaluated</label>
  <label name="line-left-out">left out for its gaps</label>
  <label name="middle-profile">evaluated, and shown in the other figures</label>
  <label name="profile-spread">Mean of {1}: {2} to {3}, standard deviation {4}</label>
  <label name="means-of-profiles">Each value is the mean of {1} profiles.</label>
  <label name="profiles-beyond">Mean of {1} profiles. Beyond the limit: {2}; allowed: {3}. The
    deciding value, which the bar shows, is {4}.</label>
  <label name="primary-profile">Primary profile P</label>
  <label name="waviness-profile">Waviness profile W</label>
  <label name="roughness-profile">Roughness profile R</label>
  <label name="unfiltered-profile">Primary profile P, which without an L-filter is also R</label>
  <label name="mean-line">mean line</label>
  <label name="section-ends">ends of sections</label>
  <label name="gaps">Gaps are missing points.</label>

  <!-- Hills and dales -->
  <label name="motifs">Hills and dales</label>
  <label name="hills">Hills</label>
  <label name="dales">Dales</label>
  <label name="hills-before">Hills before pruning</label>
  <label name="hills-after">Hills after pruning</label>
  <label name="dales-before">Dales before pruning</label>
  <label name="dales-after">Dales after pruning</label>
  <label name="motif-count">Motifs: {1}.</label>
  <label name="motifs-counted">Of these, the border rule counts {1}.</label>
  <label name="cut-motifs-count">Motifs that the border cuts count with their part in the
    field.</label>
  <label name="detail">Too dense to draw whole: this is a detail of {1} × {2} points.</label>
  <label name="detail-frame">detail before pruning</label>
  <label name="drains-away">drains to the virtual pit</label>
  <label name="at-the-border">at the border, left out</label>
  <label name="peak-at-the-border">peak on the border, left out</label>
  <label name="pit-at-the-border">pit on the border, left out</label>
  <label name="outside-the-field">outside the field</label>
  <label name="peak">peak</label>
  <label name="pit">pit</label>
  <label name="saddle">pass</label>
  <label name="ridge">ridge</label>
  <label name="course">course</label>
  <label name="contours">Contours</label>
  <label name="contours-every">There is a contour every {1}.</label>
  <label name="contours-at">Heights of the contours that were named: {1}.</label>
  <label name="above-zero">above zero</label>
  <label name="at-zero">zero</label>
  <label name="below-zero">below zero</label>
  <label name="network">Surface network</label>
  <label name="network-counts">Peaks: {1}. Pits: {2}. Passes: {3}. A virtual pit round the
    border closes the network, so these may differ from the counts of hills and dales.</label>
  <label name="network-sample">The surface has too many motifs to draw: all of this is of a sample
    of {1} × {2} points, closed at its own border; x and y count from its corner.</label>
  <label name="holes-filled">Enclosed holes are filled by interpolation.</label>
  <label name="pruning-not-iso">The pruning is not that of ISO 25178.</label>
  <label name="change-tree">Change tree</label>
  <label name="change-tree-note">Each contour line is one point of the tree, which ends below in the
    virtual pit.</label>
  <label name="tree-thinned">Too dense to draw whole: of {1} peaks and pits, these are the {2} with
    a Wolf height over {3}.</label>
  <label name="branch">Branch</label>
  <label name="pruning-curve">Pruning curve</label>
  <label name="threshold">threshold</label>
  <label name="threshold-axis">Threshold</label>
  <label name="percent-of-sz">% of Sz</label>
  <label name="suggested">suggested</label>
  <label name="plateau">{1}: a plateau of {2} round {3} %.</label>
  <label name="no-plateau">{1}: no clear plateau.</label>
  <label name="persistence-diagram">Persistence diagram</label>
  <label name="persistence-note">The vertical distance from the diagonal is the Wolf height.</label>
  <label name="diagram-thinned">Only the {1} greatest of each kind are drawn.</label>
  <label name="saddle-height">Height of the pass</label>
  <label name="extremum-height">Height of the peak or pit</label>
  <label name="hill-histograms">Attributes of the hills that count ({1})</label>
  <label name="dale-histograms">Attributes of the dales that count ({1})</label>
  <label name="none-counts">None counts under the border rule.</label>
  <label name="no-attribute">No motif has a pass, so none has this attribute.</label>
  <label name="local-height">Local height</label>
  <label name="local-depth">Local depth</label>
  <label name="area">Area</label>
  <label name="volume">Volume</label>
  <label name="largest-hills">Largest hills by area, with the place of each peak</label>
  <label name="largest-dales">Largest dales by area, with the place of each pit</label>

  <!-- Imperfections -->
  <label name="imperfections">Imperfections</label>
  <label name="imperfection-map">Imperfections on the surface</label>
  <label name="recession">Recession</label>
  <label name="raising">Raising</label>
  <label name="shape-round">round</label>
  <label name="shape-line">line</label>
  <label name="shape-other">other</label>
  <label name="imperfection-count">Found: {1}, with a least depth or height of {2}.</label>
  <label name="height-from-texture">That height was taken from the texture.</label>
  <label name="greatest-numbered">The greatest {1} are numbered, and {2} outlined.</label>
  <label name="residual-shown">Heights count from the mean surface of the texture, and go beyond the
    colours.</label>
  <label name="no-imperfection">No imperfection was found.</label>
  <label name="worst-imperfections">The worst imperfections: {1} of {2}</label>
  <label name="imperfection-length">Length</label>
  <label name="imperfection-width">Width</label>
  <label name="imperfection-height">Height</label>
  <label name="imperfection-measures">Height is the depth of a recession. It and the volume count
    from the surrounding mean surface.</label>
  <label name="imperfection-cut">* The border cuts it, so it may be greater.</label>
  <label name="imperfection-number">Imperfection {1}</label>
  <label name="imperfection-section">Section: {1} from the mean surface</label>
  <label name="from-the-dot">Distance from the dot</label>

  <!-- Curves -->
  <label name="distribution">Distribution of heights</label>
  <label name="height-histogram">Height histogram</label>
  <label name="share-of-points">Share of points</label>
  <label name="heights-from-mean">Heights count from the mean.</label>
  <label name="end-bars">They run on from {1} to {2}; those beyond the axis count in the bar at that
    end.</label>
  <label name="material">Material ratio</label>
  <label name="material-curve">Material ratio curve</label>
  <label name="material-ratio">Material ratio</label>
  <label name="equivalent-line">equivalent straight line</label>
  <label name="equivalent-triangles">triangles with the areas of hills and dales</label>
  <label name="curve-cut">The curve runs on from {1} to {2}.</label>
  <label name="curve-of-core">As for Rk, the profile has the double Gaussian filter of ISO
    13565-1.</label>
  <label name="curve-of-middle">The curve and these values are those of the middle profile.</label>
  <label name="steps">Steps and grooves</label>
  <label name="step-title">Step</label>
  <label name="step-from">measured from</label>
  <label name="step-to">measured to</label>
  <label name="step-note">The heights are unfiltered, and are levelled as the step was.</label>
  <label name="groove-title">Deepest groove</label>
  <label name="groove-section">Mean cross-section</label>
  <label name="groove-walls">walls at half depth</label>
  <label name="groove-lands">lands</label>
  <label name="groove-size">width and depth</label>
  <label name="groove-note">The heights are unfiltered, and count from the lands.</label>
  <label name="across-groove">across</label>
  <label name="hatch-title">Cross-hatch</label>
  <label name="hatch-stronger">stronger family of grooves</label>
  <label name="hatch-weaker">weaker family</label>
  <label name="marks-of-middle">The values are means; the middle profile is shown.</label>
  <label name="none-found">Nothing of this kind was found on the surface.</label>
  <label name="spatial">Spatial properties</label>
  <label name="autocorrelation">Autocorrelation</label>
  <label name="correlation">Correlation</label>
  <label name="lag">Lag</label>
  <label name="lag-in">Lag in {1}</label>
  <label name="decay-line">threshold {1}</label>
  <label name="not-known">not known</label>
  <label name="direction">Texture direction</label>
  <label name="direction-note">The angular spectrum as a share of its greatest value, anticlockwise
    from x. Std lies across the lay.</label>
  <label name="spectrum">Power spectral density</label>
  <label name="frequency">Spatial frequency</label>
  <label name="density">Density</label>
  <label name="spectrum-of-map">Mean over all directions, under a Hann window.</label>
  <label name="spectrum-of-profile">One-sided, under a Hann window.</label>

  <!-- Several measurements of a part -->
  <label name="measurements">Measurements</label>
  <label name="varies">differs between the measurements</label>
  <label name="numbered">No. {1}</label>
  <label name="beyond-limit">Measurements beyond the limit: {1} of {2}.</label>
  <label name="maximum-rule">The maximum rule allows none.</label>
  <label name="median-rule">The median rule allows {1} beyond each bound.</label>
  <label name="rule-of-16-percent">The 16 % rule allows {1} beyond each bound.</label>
  <label name="deciding-range">A measurement is judged by its deciding profile, not by the mean of
    its profiles. The deciding values, which the bar shows, run from {1} to {2}.</label>
  <label name="deciding-for">deciding for {1}</label>
  <label name="measurement-undecided">No. {1} is undecided. {2}</label>
  <label name="mean-bar-note">Each value is judged, not their mean. In each bar, strokes mark the
    limits and a dot the mean; the line runs from the least value to the greatest.</label>
  <label name="largest-expanded">U is the largest expanded uncertainty of a single value, with the
    coverage factor k = 2.</label>
  <label name="mean-and-spread">Mean and spread</label>
  <label name="spread-note">n measurements have a value. s is their sample standard deviation (n −
    1).</label>
  <label name="each-value">Each measurement</label>
  <label name="value-beyond">* This measurement does not meet a limit.</label>
  <label name="pictures-note">Each is shown as it was evaluated, with a scale of its own.</label>
  <label name="pictures-reduced">Each is shown as it was evaluated, with a scale of its own, and
    reduced for drawing by averaging.</label>
  <label name="steps-of-first">These are the steps of No. 1.</label>
  <label name="only-these-measurements">The results apply to these measurements only.</label>

  <!-- A lot -->
  <label name="yield">Yield {1}</label>
  <label name="parts-passed">Parts within all limits: {1} of {2}. Undecided and unreadable parts
    count against the yield.</label>
  <label name="no-part-judged">No part was judged against limits.</label>
  <label name="parts">Parts</label>
  <label name="passed">Passed</label>
  <label name="failed">Failed</label>
  <label name="left-undecided">Undecided</label>
  <label name="without-limits">Without limits</label>
  <label name="unreadable">Unreadable</label>
  <label name="statistics">Statistics</label>
  <label name="mean">Mean</label>
  <label name="least">Least</label>
  <label name="greatest">Greatest</label>
  <label name="outside">Outside</label>
  <label name="deciding-note">A name with a bound and a rule, such as “(upper max)”, holds the
    profile of each part that decides on that limit; the plain name holds the mean of the part's
    profiles, which is not judged.</label>
  <label name="capability-note">n parts have a value. s is their overall sample standard deviation
    (n − 1), so Cp and Cpk are what some call Pp and Ppk. Both assume a stable, normal process, and
    are rounded down.</label>
  <label name="charts">Run charts and histograms</label>
  <label name="part-number">Part, in the order of file names</label>
  <label name="mean-is">mean {1}</label>
  <label name="upper-limit">upper limit {1}</label>
  <label name="lower-limit">lower limit {1}</label>
  <label name="both-limits">limits {1} to {2}</label>
  <label name="outside-count">outside: {1}</label>
  <label name="limit-off-scale">A limit lies far off the scale.</label>
  <label name="failed-parts">Failed parts</label>
  <label name="undecided-parts">Undecided parts</label>
  <label name="unreadable-parts">Unreadable parts</label>
  <label name="number">No.</label>
  <label name="finding">Finding</label>
  <label name="within-but-undecided">No value is beyond a limit; the part's own result gives the
    reason.</label>
  <label name="first-parts">These are the first {1} of {2}.</label>
  <label name="parts-warned">Parts with warnings of their own: {1}. The first is {2}: {3}</label>
  <label name="undecided-by">Parts left undecided by a warning: {1}.</label>
  <label name="code">Code</label>
  <label name="meaning">Meaning</label>
  <label name="how-to-decide">To decide, choose --{1}, or --accept {2}.</label>
  <label name="how-to-accept">To decide, see each part's remedy, or --accept {1}.</label>
  <label name="only-these-parts">The results apply to these parts only. Each part's own result has
    its SHA-256 and its missing points.</label>

  <!-- Validation -->
  <label name="run-at">Run</label>
  <label name="softgauge">Softgauge</label>
  <label name="softgauges">Softgauges</label>
  <label name="checks">Checks</label>
  <label name="checks-passed">Checks within their tolerance: {1} of {2}.</label>
  <label name="tolerance-used">Tolerance used</label>
  <label name="validation-note">A softgauge is a generated surface whose true values follow from
    formulas. The share of the tolerance is that of its worst check. This tests the software, not an
    instrument, and is no certification.</label>
  <label name="expected">Expected</label>
  <label name="obtained">Obtained</label>
  <label name="deviation">Deviation</label>
  <label name="tolerance">Tolerance</label>
  <label name="note-number">Note</label>
  <label name="defaults">the defaults</label>
  <label name="tolerance-notes">Notes: the reasons for the tolerances</label>

  <!-- Calibration -->
  <label name="in-date">IN DATE</label>
  <label name="expired">EXPIRED</label>
  <label name="in-force">Calibrations in force: {1}.</label>
  <label name="first-due">The earliest expiry is {1}.</label>
  <label name="calibration-warnings">Warnings: {1}, each with its calibration.</label>
  <label name="quantity">Quantity</label>
  <label name="validity">Valid</label>
  <label name="valid">from {1} to {2}</label>
  <label name="was-valid">from {1} to {2}: expired</label>
  <label name="method">Method</label>
  <label name="artefact">Material measure</label>
  <label name="response">Error of indicated heights</label>
  <label name="certified-height">Certified height</label>
  <label name="indication-error">Indicated − certified</label>
  <label name="step-key">step, with its expanded uncertainty U each way</label>
  <label name="fit-key">fitted amplification</label>
  <label name="superseded">Superseded calibrations</label>
  <label name="calibration-budget">U is the expanded uncertainty with the coverage factor k = 2. It
    leaves out drift and changes of temperature.</label>
  <label name="traceability">The results apply to this instrument and objective only. They are as
    traceable as the certificates of the material measures.</label>
</labels>
