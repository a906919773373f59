<?xml version="1.0" encoding="UTF-8"?>
<!-- German, for the setting "language". This translation was made by a language model, and no
     metrologist has reviewed it. docs/reports.md describes the format. -->
<labels version="1" decimal="comma">
  <!-- Every report -->
  <label name="part-report">Prüfbericht Oberflächenbeschaffenheit</label>
  <label name="lot-report">Losbericht</label>
  <label name="validation-report">Validierungsbericht</label>
  <label name="calibration-report">Kalibrierbericht</label>
  <label name="page-number">Seite {1} von {2}</label>
  <label name="footer-identifier">Bericht {1}</label>
  <label name="continued">{1} (Fortsetzung)</label>
  <label name="end">Ende des Berichts</label>
  <label name="translation-note">Die Übersetzung stammt von einem Sprachmodell; im Zweifel gilt der
    englische Bericht.</label>
  <label name="part">Teil</label>
  <label name="lot">Los</label>
  <label name="customer">Kunde</label>
  <label name="laboratory">Labor</label>
  <label name="operator">Prüfer</label>
  <label name="instrument">Messgerät</label>
  <label name="measured">Gemessen</label>
  <label name="pass">i. O.</label>
  <label name="fail">n. i. O.</label>
  <label name="undecided">OFFEN</label>
  <label name="not-judged">Keine Bewertung</label>
  <label name="warnings">Warnungen</label>
  <label name="other-warnings">Weitere Warnungen</label>
  <label name="warnings-follow">Weitere Warnungen, die unten folgen: {1}.</label>
  <label name="appendix">Anhang: zum Wiederholen der Auswertung</label>
  <label name="not-with-these-settings">mit den gewählten Einstellungen nicht möglich</label>
  <label name="expanded">U (k = 2)</label>
  <label name="expanded-note">U ist die erweiterte Messunsicherheit mit dem Erweiterungsfaktor k =
    2, in der Einheit des Werts.</label>
  <label name="see-warnings">Zu beachtende Warnungen: {1}.</label>
  <label name="blocked-by">Blockiert durch: {1}.</label>
  <label name="blocks-verdict-on">Die Bewertung von {1} bleibt deshalb offen.</label>
  <label name="bears-on">Betrifft {1}.</label>
  <label name="bears-on-all">Betrifft alle Kenngrößen.</label>
  <label name="and-more">{1} und {2} weitere</label>
  <label name="remedy">Abhilfe: {1}</label>
  <label name="record">Nachweis</label>
  <label name="file">Datei</label>
  <label name="settings">Einstellungen</label>
  <label name="otherwise-defaults">Die Voreinstellungen, mit {1}</label>
  <label name="decision-rule">Entscheidungsregel</label>
  <label name="software">Software</label>
  <label name="software-and-layout">{1}, mit dem Layout {2}</label>
  <label name="analysed-with">Ausgewertet mit</label>
  <label name="identifier">Bericht</label>
  <label name="issued">{1}, ausgestellt am {2}</label>
  <label name="authorised-by">Freigegeben von</label>
  <label name="signature">Datum und Unterschrift</label>
  <label name="parameter">Kenngröße</label>
  <label name="value">Wert</label>
  <label name="unit">Einheit</label>
  <label name="verdict">Bewertung</label>
  <label name="undefined">undefiniert</label>
  <label name="reason">Grund: {1}</label>
  <label name="note">Hinweis: {1}</label>
  <label name="count">Anzahl</label>

  <!-- A part -->
  <label name="calibration">Kalibrierung</label>
  <label name="extent">Ausdehnung</label>
  <label name="points">Punkte</label>
  <label name="spacing">Punktabstand</label>
  <label name="missing-points">Fehlende Punkte</label>
  <label name="none">keine</label>
  <label name="no-limits">Es wurden keine Grenzwerte festgelegt.</label>
  <label name="limits-met">Eingehaltene Grenzwerte: {1} von {2}.</label>
  <label name="limits-failed">Nicht eingehalten: {1}.</label>
  <label name="limits-undecided">Offen: {1}.</label>
  <label name="simple-acceptance">einfache Annahme, ohne Berücksichtigung der
    Messunsicherheit</label>
  <label name="guarded-acceptance">Sicherheitsabstände in Höhe der erweiterten Messunsicherheit mit
    k = {1} (ISO 14253-1)</label>
  <label name="limits">Grenzwerte</label>
  <label name="bar-note">In jedem Balken markieren Striche die Grenzwerte und ein Punkt den Wert;
    ein Pfeil weist auf einen Wert außerhalb der Skala.</label>
  <label name="guard-band-note">Sicherheitsabstände liegen beiderseits eines Grenzwerts.</label>
  <label name="no-uncertainty">Eine Messunsicherheit wurde weder angegeben noch ermittelt.</label>
  <label name="line-note">Die Linie durch einen Punkt reicht um U nach jeder Seite.</label>
  <label name="line-with-bias">Die Linie durch einen Punkt reicht um U nach jeder Seite, und zum
    rauschfreien Wert hin um die systematische Abweichung weiter.</label>
  <label name="stated-budget">Ein beim Grenzwert angegebenes U umfasst, was das Unsicherheitsbudget
    des Labors umfasst.</label>
  <label name="budget">Ein hier ermitteltes U stammt aus Monte-Carlo-Versuchen. Es umfasst: {1}. Es
    umfasst nicht: {2}.</label>
  <label name="source-noise">das Rauschen des Geräts</label>
  <label name="source-height-scale">den Höhenmaßstab</label>
  <label name="source-lateral-scale">den lateralen Maßstab</label>
  <label name="sources-never-covered">die systematische Abweichung durch Rauschen, Auflösung,
    Ebenheit und Drift des Geräts sowie die Streuung der Oberfläche von Ort zu Ort</label>
  <label name="bias">Rauschen hat den Wert um etwa {1} verändert, was weder korrigiert noch in U
    enthalten ist.</label>
  <label name="left-open-by">Eine Bewertung ist nicht möglich: siehe Warnung {1}.</label>
  <label name="lacks-uncertainty">Die Entscheidungsregel braucht eine Messunsicherheit, und es ist
    keine bekannt.</label>
  <label name="in-guard-band">Der Wert liegt im Sicherheitsabstand von {1} um einen
    Grenzwert.</label>
  <label name="values">Ergebnisse</label>
  <label name="first-values">Dies sind die ersten {1} von {2} Kenngrößen.</label>
  <label name="some-values">Dies sind {1} der {2} Kenngrößen.</label>
  <label name="value-doubted">† Eine Warnung betrifft diesen Wert.</label>
  <label name="values-doubted">Warnungen betreffen jeden Wert.</label>
  <label name="definition">Definition</label>
  <label name="histogram">Histogramm</label>
  <label name="bin">von {1} bis {2} {3}</label>
  <label name="without-uncertainty">Keine Messunsicherheit: {1}</label>
  <label name="processing">Verarbeitung</label>
  <label name="figure-warnings">Diese betreffen nur die Abbildungen:</label>
  <label name="only-this-part">Die Ergebnisse gelten nur für diese Messung.</label>
  <label name="too-flat">Die Oberfläche ist eben, daher gibt es hier nichts darzustellen.</label>
  <label name="too-small">Die Oberfläche hat für diese Abbildung zu wenige gemessene Punkte.</label>
  <label name="no-network">Die Vernetzung eight ist keine einzelne Fläche und hat daher weder Netz
    noch Änderungsbaum.</label>

  <!-- The method -->
  <label name="callout">Zeichnungsangabe</label>
  <label name="read-as">Gelesen als</label>
  <label name="band">Übertragungsband</label>
  <label name="band-between">{1} bis {2}</label>
  <label name="band-from">ab {1}</label>
  <label name="band-up-to">bis {1}</label>
  <label name="sampling-lengths">Strecken</label>
  <label name="some-lengths">{1} von {2}</label>
  <label name="rule">Regel</label>
  <label name="by-maximum">Höchstwert</label>
  <label name="by-16-percent">16 %</label>
  <label name="by-median">Median</label>
  <label name="standard">Norm</label>
  <label name="form">Form</label>
  <label name="form-none">nicht entfernt</label>
  <label name="form-plane">nach kleinsten Quadraten ausgerichtet</label>
  <label name="form-sphere">Kugel entfernt</label>
  <label name="form-cylinder">Zylinder entfernt</label>
  <label name="polynomial-removed">Polynom vom Grad {1} entfernt</label>
  <label name="s-filter">S-Filter</label>
  <label name="l-filter">L-Filter</label>
  <label name="lambda-s">S-Filter λs</label>
  <label name="lambda-c">Grenzwellenlänge λc</label>
  <label name="filter-none">keines</label>
  <label name="filter-gaussian">Gaußfilter</label>
  <label name="filter-double-gaussian">Doppel-Gaußfilter</label>
  <label name="filter-robust">robustes Gaußfilter</label>
  <label name="filter-spline">Splinefilter</label>
  <label name="filter-closing-ball">Closing mit einer Kugel</label>
  <label name="filter-opening-ball">Opening mit einer Kugel</label>
  <label name="filter-closing-flat">Closing mit einer ebenen Scheibe</label>
  <label name="filter-opening-flat">Opening mit einer ebenen Scheibe</label>
  <label name="evaluated-length">Messstrecke</label>
  <label name="preparation">Vorbereitung</label>
  <label name="rows-aligned">Zeilen angeglichen</label>
  <label name="columns-aligned">Spalten angeglichen</label>
  <label name="masked">maskiert mit {1}</label>
  <label name="cropped">zugeschnitten auf {1}</label>
  <label name="mirrored">gespiegelt in {1}</label>
  <label name="inverted">Höhen invertiert</label>
  <label name="despiked">Ausreißer ausgelassen</label>
  <label name="median-filtered">Medianfilter</label>
  <label name="shown-for-callout">Gezeigt wie für die erste Zeichnungsangabe ausgewertet,
    „{1}“.</label>
  <label name="shown-by-settings">Gezeigt mit den Filtern von Seite 1, nicht mit denen einer
    Zeichnungsangabe.</label>

  <!-- Warnings for a customer -->
  <label name="doubt-layout">Der Aufbau der Messdatei musste erraten werden, daher können Raster
    oder Höhen falsch gelesen sein.</label>
  <label name="doubt-scale-assumed">Eine Einheit oder ein Punktabstand musste angenommen werden, da
    die Datei dazu keine klare Angabe macht.</label>
  <label name="doubt-scale-overridden">Ein in der Datei angegebener Maßstab wurde durch einen
    anderen ersetzt.</label>
  <label name="doubt-implausible-heights">Die Höhen liegen außerhalb dessen, was ein Gerät misst,
    ihre Einheit kann also falsch sein.</label>
  <label name="doubt-gaps-assumed">Die Datei sagt nicht klar, welche Punkte nicht gemessen wurden,
    daher wurde dies erschlossen.</label>
  <label name="doubt-odd-edge">Die ersten oder letzten Werte der Datei weichen von den übrigen ab
    und sind womöglich keine Höhen.</label>
  <label name="doubt-resampled">Die Punkte lagen ungleichmäßig und wurden interpoliert, was das
    Profil glättet.</label>
  <label name="doubt-zeros">Viele Höhen sind exakt null. Es können nicht gemessene Punkte
    sein.</label>
  <label name="doubt-damaged-file">Die Messdatei ist beschädigt oder ließ sich nicht vollständig
    lesen.</label>
  <label name="doubt-orientation">Die Datei verlangt eine Drehung oder Invertierung, die nicht
    angewendet wurde.</label>
  <label name="doubt-channel">Die Datei enthält mehrere Höhenkanäle, von denen einer ausgewertet
    wurde.</label>
  <label name="doubt-precision">Die Höhen wurden beim Schreiben gerundet.</label>
  <label name="doubt-missing">Mehr als ein Zehntel der Punkte wurde nicht gemessen.</label>
  <label name="doubt-max-missing">Es fehlen mehr Punkte, als diese Prüfung zulässt.</label>
  <label name="doubt-region">Ein Bereich, der gewählt oder ausgeschlossen werden sollte, liegt neben
    den gemessenen Punkten.</label>
  <label name="doubt-stray-points">Kleine Flecken weit über oder unter dem Teil bestimmen die Höhen.
    Sie gehören womöglich nicht dazu.</label>
  <label name="doubt-shifted-rows">Die Abtastlinien sind in der Höhe gegeneinander versetzt, was die
    Werte erhöht.</label>
  <label name="doubt-spike">Wenige Punkte bestimmen die größten Höhen. Es kann sich um Schmutz oder
    Messfehler handeln.</label>
  <label name="doubt-despiked">Über 1 % der Punkte wurde als Ausreißer entfernt. Einige können echte
    Textur gewesen sein.</label>
  <label name="doubt-form">Die Form des Teils wurde nicht vollständig entfernt und bestimmt die
    Werte.</label>
  <label name="doubt-form-radius">Das Teil ist nahezu eben, der eingepasste Radius ist daher nicht
    verlässlich.</label>
  <label name="doubt-form-unsettled">Die Kugel oder der Zylinder ließ sich nicht verlässlich
    einpassen.</label>
  <label name="doubt-raster">Die Abtastlinien liegen weit auseinander, daher glättet das Filter auch
    feine Textur entlang der Linien.</label>
  <label name="doubt-fine-texture">Die Textur ist fast so fein wie der Punktabstand, daher entfernt
    das Filter einen großen Teil davon.</label>
  <label name="doubt-short-filter">Die Punkte liegen für ein so kurzes Filter zu weit
    auseinander.</label>
  <label name="doubt-long-filter">Ein Filter ist für eine Messung dieser Größe unplausibel
    lang.</label>
  <label name="doubt-filter-unsettled">Das robuste Filter hat kein stabiles Ergebnis
    erreicht.</label>
  <label name="doubt-end-effects">Die Messung hat keine Vorlaufstrecke für das Filter, was ihre
    Enden verzerrt.</label>
  <label name="doubt-noise">Messrauschen macht einen großen Teil des Ergebnisses aus.</label>
  <label name="doubt-section">Das Profil verläuft zwischen Messpunkten, die zu weit auseinander
    liegen, um der Textur zu folgen.</label>
  <label name="doubt-along-lay">Das Profil verläuft in Rillenrichtung und gibt daher die Rauheit
    quer dazu zu klein wieder.</label>
  <label name="doubt-short-map">Das Messfeld ist zu kurz für die Messstrecke, die die Norm
    verlangt.</label>
  <label name="doubt-setting-class">Die Messung oder ein Filter weicht von den Bedingungen der Norm
    ab.</label>
  <label name="doubt-no-cutoff">Es wurde keine Grenzwellenlänge angewendet, daher enthalten die
    Rauheitswerte die Welligkeit.</label>
  <label name="doubt-cutoff-choice">Es war keine Grenzwellenlänge vorgegeben, und die Tabelle der
    Norm führt für dieses Profil zu keiner eindeutigen.</label>
  <label name="doubt-sampling-lengths">Das Profil ist kürzer als die Messstrecke, die die Norm
    verlangt.</label>
  <label name="doubt-already-filtered">Das Gerät hatte das Profil bereits gefiltert, womöglich
    anders als vorgegeben.</label>
  <label name="doubt-older-meaning">Auf älteren Zeichnungen hat der Name einer Kenngröße eine andere
    Bedeutung als hier.</label>
  <label name="doubt-border">Hügel oder Täler, die den Rand des Feldes berühren, wurden nicht
    gezählt; sie zu zählen ändert das Ergebnis.</label>
  <label name="doubt-threshold">Die Zahl der Hügel oder Täler hängt stark von der kleinsten Höhe ab,
    die zählt.</label>
  <label name="doubt-narrow-features">Die meisten Hügel oder Täler sind nur wenige Punkte breit und
    können Rauschen sein.</label>
  <label name="doubt-few-features">Das Feld hat weniger Hügel oder Täler, als die Definition der
    Kenngröße verlangt.</label>
  <label name="doubt-prune-count">Die verlangte Zahl von Hügeln oder Tälern ließ sich nicht genau
    erreichen.</label>
  <label name="doubt-ties">Viele Punkte haben exakt dieselbe Höhe, daher sind die Umrisse der Hügel
    und Täler teilweise willkürlich.</label>
  <label name="doubt-not-iso">Hügel und Täler wurden nach einer anderen Regel als der von ISO 25178
    ausgewählt.</label>
  <label name="doubt-islands">Fehlende Punkte teilen das Feld in getrennte Stücke.</label>
  <label name="doubt-filled-holes">Mehr als ein Zehntel des Feldes wurde nicht gemessen und ist
    durch Interpolation gefüllt.</label>
  <label name="doubt-fill-unsettled">Die Lücken der Messung ließen sich nicht verlässlich
    füllen.</label>
  <label name="doubt-flat">Die gemessene Oberfläche ist vollkommen eben.</label>
  <label name="doubt-uneven-terraces">Die beiden Flächen der Stufe sind nicht eben und parallel,
    ihre Höhe hängt also vom Messort ab.</label>
  <label name="doubt-third-terrace">Die Oberfläche hat mehr als zwei Niveaus ähnlicher Größe, es
    kann also eine andere Stufe gemeint sein.</label>
  <label name="doubt-step-tilt">Die Stufe wurde zwischen zwei schmalen Stellen bestimmt und enthält
    daher jede Neigung des Teils.</label>
  <label name="doubt-uneven-groove">Die Rille ändert sich entlang ihrer Länge, oder ihre Seiten sind
    ungleich hoch, ihre Größe hängt also vom Messort ab.</label>
  <label name="doubt-narrow-groove">Quer zur Rille liegen zu wenige Punkte, um ihre Form zu
    zeigen.</label>
  <label name="doubt-unclear-hatch">Die Riefen lassen mehr als eine Deutung des Honwinkels
    zu.</label>
  <label name="doubt-feature-string">Die Angabe einer Merkmalskenngröße lässt sich auf mehr als eine
    Weise lesen.</label>
  <label name="doubt-correlation-length">Der Punktabstand oder die Feldgröße passt nicht zur
    Längenskala dieser Textur.</label>
  <label name="doubt-imperfection-height">Für eine Unvollkommenheit war keine Mindesttiefe oder
    -höhe vorgegeben, und das Ergebnis hängt von dieser Wahl ab.</label>
  <label name="doubt-imperfection-gaps">Ein Teil einer Unvollkommenheit ließ sich nicht messen, sie
    kann also tiefer oder höher sein als angegeben.</label>
  <label name="doubt-unmeasured-patch">Kleine Bereiche ließen sich nicht messen. Es können steile
    Poren sein; sie wurden nicht gezählt.</label>
  <label name="doubt-crowded">Unvollkommenheiten bedecken womöglich so viel des Messfelds, dass sie übersehen oder zu klein gemessen werden.</label>
  <label name="doubt-terraces">Die Oberfläche hat Stufen. Sie zählen nicht als Unvollkommenheiten,
    und ihre Kanten wurden nicht abgesucht.</label>
  <label name="doubt-calibration-expired">Eine Kalibrierung des Geräts ist abgelaufen.</label>
  <label name="doubt-calibration-mismatch">Die Kalibrierung gehört womöglich zu einem anderen Gerät
    oder Objektiv als die Messung.</label>
  <label name="doubt-calibration-quality">Eine Kalibrierung beruht auf einer mangelhaften Messung
    oder auf einer Annahme.</label>
  <label name="doubt-uncertainty-incomplete">Nicht jede Quelle der Messunsicherheit wurde angegeben
    oder kalibriert.</label>
  <label name="doubt-undefined-trials">Eine Kenngröße hatte in einigen Versuchen, aus denen ihre
    Unsicherheit stammt, keinen Wert.</label>
  <label name="doubt-noise-bias">Das Rauschen des Geräts hat den Wert verschoben; er ist dafür nicht
    korrigiert.</label>
  <label name="doubt-implausible-limit">Ein Grenzwert liegt weit jenseits von allem auf dieser
    Oberfläche, seine Einheit kann also falsch sein.</label>
  <label name="doubt-one-sided-direction">Eine Richtung wiederholt sich alle 180°, daher kann ein
    einseitiger Grenzwert nicht über sie entscheiden.</label>
  <label name="doubt-no-effect">Eine Einstellung der Auswertung war wirkungslos.</label>
  <label name="doubt-unlike-measurements">Die Messungen wurden nicht gleich gefiltert, ihre Werte
    sind also nicht vergleichbar.</label>
  <label name="doubt-repeated-measurement">Eine Messung wurde zweimal angegeben und zählt
    doppelt.</label>
  <label name="doubt-incomplete-lot">Einige Teile haben keinen Wert und fehlen in der
    Statistik.</label>
  <label name="doubt-uncoded">Die Auswertung gab eine Warnung aus, die vollständig in ihrem Ergebnis
    steht.</label>

  <!-- Maps and profiles -->
  <label name="surface">Oberfläche</label>
  <label name="scale-limited">Skalenbegrenzte Oberfläche, auf der die Kenngrößen ermittelt
    werden</label>
  <label name="before">Vor der Verarbeitung</label>
  <label name="after">Nach der Verarbeitung</label>
  <label name="evaluated-part">ausgewertet</label>
  <label name="own-corner">Dies ist ein Ausschnitt der gemessenen Topografie; x und y zählen von
    seiner eigenen Ecke.</label>
  <label name="missing-key">fehlende Punkte</label>
  <label name="nothing-measured">Kein Punkt wurde gemessen.</label>
  <label name="every-height">Die Oberfläche ist eben: Jede Höhe beträgt {1}.</label>
  <label name="height-range">Die Höhen reichen von {1} bis {2}.</label>
  <label name="colour-range">Die Farben umfassen {1} bis {2}; die wenigen Punkte jenseits davon
    haben die Farbe des näheren Endes.</label>
  <label name="map-reduced">Die Topografie ist für die Darstellung durch Mittelung
    verkleinert.</label>
  <label name="strip-widened">Der Streifen ist für die Darstellung verbreitert, x und y haben also
    verschiedene Maßstäbe.</label>
  <label name="relief">Relief</label>
  <label name="point-classes">Form der Oberfläche an jedem Punkt</label>
  <label name="class-window">Aus Flächen zweiten Grades, eingepasst in Fenster von {1} × {2} Punkten.</label>
  <label name="class-plane">Ebene</label>
  <label name="class-peak">Spitze</label>
  <label name="class-pit">Senke</label>
  <label name="class-pass">Sattel</label>
  <label name="class-ridge">Kamm</label>
  <label name="class-channel">Rinne</label>
  <label name="shaded-view">Schattierte Ansicht</label>
  <label name="exaggeration">Die Höhen sind gegenüber x und y {1}-fach überhöht.</label>
  <label name="relief-cut">Das Relief ist bei {1} und {2} abgeschnitten.</label>
  <label name="profiles">Profile</label>
  <label name="section-lines">Lage der Profile auf der ausgerichteten Topografie</label>
  <label name="only-filtered">entnommen, aber nicht ausgewertet</label>
  <label name="line-left-out">wegen Lücken ausgelassen</label>
  <label name="middle-profile">ausgewertet und in den übrigen Abbildungen gezeigt</label>
  <label name="profile-spread">Mittelwert aus {1}: {2} bis {3}, Standardabweichung {4}</label>
  <label name="means-of-profiles">Jeder Wert ist der Mittelwert aus {1} Profilen.</label>
  <label name="profiles-beyond">Mittelwert aus {1} Profilen. Jenseits des Grenzwerts: {2}; zulässig:
    {3}. Der entscheidende Wert, den der Balken zeigt, ist {4}.</label>
  <label name="primary-profile">Primärprofil P</label>
  <label name="waviness-profile">Welligkeitsprofil W</label>
  <label name="roughness-profile">Rauheitsprofil R</label>
  <label name="unfiltered-profile">Primärprofil P, das ohne L-Filter zugleich R ist</label>
  <label name="mean-line">Mittellinie</label>
  <label name="section-ends">Grenzen der Einzelmessstrecken</label>
  <label name="gaps">Lücken sind fehlende Punkte.</label>

  <!-- Hills and dales -->
  <label name="motifs">Hügel und Täler</label>
  <label name="hills">Hügel</label>
  <label name="dales">Täler</label>
  <label name="hills-before">Hügel vor der Beschneidung</label>
  <label name="hills-after">Hügel nach der Beschneidung</label>
  <label name="dales-before">Täler vor der Beschneidung</label>
  <label name="dales-after">Täler nach der Beschneidung</label>
  <label name="motif-count">Motive: {1}.</label>
  <label name="motifs-counted">Davon zählt die Randregel {1}.</label>
  <label name="cut-motifs-count">Vom Rand geschnittene Motive zählen mit ihrem Teil im Feld.</label>
  <label name="detail">Zu dicht für eine Gesamtansicht: Dies ist ein Ausschnitt von {1} × {2}
    Punkten.</label>
  <label name="detail-frame">Ausschnitt vor der Beschneidung</label>
  <label name="drains-away">entwässert zur virtuellen Senke</label>
  <label name="at-the-border">am Rand, ausgelassen</label>
  <label name="peak-at-the-border">Spitze auf dem Rand, ausgelassen</label>
  <label name="pit-at-the-border">Senke auf dem Rand, ausgelassen</label>
  <label name="outside-the-field">außerhalb des Feldes</label>
  <label name="peak">Spitze</label>
  <label name="pit">Senke</label>
  <label name="saddle">Sattelpunkt</label>
  <label name="ridge">Kammlinie</label>
  <label name="course">Tallinie</label>
  <label name="contours">Höhenlinien</label>
  <label name="contours-every">Der Abstand der Höhenlinien beträgt {1}.</label>
  <label name="contours-at">Höhen der genannten Höhenlinien: {1}.</label>
  <label name="above-zero">über null</label>
  <label name="at-zero">null</label>
  <label name="below-zero">unter null</label>
  <label name="network">Oberflächennetz</label>
  <label name="network-counts">Spitzen: {1}. Senken: {2}. Sattelpunkte: {3}. Eine virtuelle Senke
    rings um den Rand schließt das Netz, daher können diese Zahlen von denen der Hügel und Täler
    abweichen.</label>
  <label name="network-sample">Die Oberfläche hat zu viele Motive für die Darstellung: Alles hier
    gilt für eine Stichprobe von {1} × {2} Punkten, die an ihrem eigenen Rand geschlossen ist; x und
    y zählen von ihrer Ecke.</label>
  <label name="holes-filled">Eingeschlossene Löcher sind durch Interpolation gefüllt.</label>
  <label name="pruning-not-iso">Die Beschneidung ist nicht die von ISO 25178.</label>
  <label name="change-tree">Änderungsbaum</label>
  <label name="change-tree-note">Jede Höhenlinie ist ein Punkt des Baums, der unten in der
    virtuellen Senke endet.</label>
  <label name="tree-thinned">Zu dicht für eine Gesamtansicht: Von {1} Spitzen und Senken sind dies
    die {2} mit einer Wolf-Höhe über {3}.</label>
  <label name="branch">Ast</label>
  <label name="pruning-curve">Beschneidungskurve</label>
  <label name="threshold">Schwelle</label>
  <label name="threshold-axis">Schwelle</label>
  <label name="percent-of-sz">% von Sz</label>
  <label name="suggested">vorgeschlagen</label>
  <label name="plateau">{1}: ein Plateau von {2} um {3} %.</label>
  <label name="no-plateau">{1}: kein deutliches Plateau.</label>
  <label name="persistence-diagram">Persistenzdiagramm</label>
  <label name="persistence-note">Der senkrechte Abstand von der Diagonalen ist die
    Wolf-Höhe.</label>
  <label name="diagram-thinned">Nur die {1} größten jeder Art sind dargestellt.</label>
  <label name="saddle-height">Höhe des Sattelpunkts</label>
  <label name="extremum-height">Spitze oder Senke</label>
  <label name="hill-histograms">Attribute der gezählten Hügel ({1})</label>
  <label name="dale-histograms">Attribute der gezählten Täler ({1})</label>
  <label name="none-counts">Nach der Randregel zählt keines.</label>
  <label name="no-attribute">Kein Motiv hat einen Sattelpunkt, daher hat keines dieses
    Attribut.</label>
  <label name="local-height">Lokale Höhe</label>
  <label name="local-depth">Lokale Tiefe</label>
  <label name="area">Fläche</label>
  <label name="volume">Volumen</label>
  <label name="largest-hills">Größte Hügel nach Fläche, mit dem Ort jeder Spitze</label>
  <label name="largest-dales">Größte Täler nach Fläche, mit dem Ort jeder Senke</label>

  <!-- Imperfections -->
  <label name="imperfections">Unvollkommenheiten</label>
  <label name="imperfection-map">Unvollkommenheiten der Oberfläche</label>
  <label name="recession">Vertiefung</label>
  <label name="raising">Buckel</label>
  <label name="shape-round">rund</label>
  <label name="shape-line">Linie</label>
  <label name="shape-other">sonstige</label>
  <label name="imperfection-count">Gefunden: {1}, bei einer Mindesttiefe oder -höhe von {2}.</label>
  <label name="height-from-texture">Diese Höhe wurde aus der Textur bestimmt.</label>
  <label name="greatest-numbered">Die größten {1} sind nummeriert und {2} umrandet.</label>
  <label name="residual-shown">Die Höhen zählen von der mittleren Fläche der Textur und reichen über
    die Farben hinaus.</label>
  <label name="no-imperfection">Es wurde keine Unvollkommenheit gefunden.</label>
  <label name="worst-imperfections">Die schwersten Unvollkommenheiten: {1} von {2}</label>
  <label name="imperfection-length">Länge</label>
  <label name="imperfection-width">Breite</label>
  <label name="imperfection-height">Höhe</label>
  <label name="imperfection-measures">Bei einer Vertiefung ist die Höhe ihre Tiefe. Sie und das
    Volumen zählen von der umgebenden mittleren Fläche.</label>
  <label name="imperfection-cut">* Der Rand schneidet sie, sie kann also größer sein.</label>
  <label name="imperfection-number">Unvollkommenheit {1}</label>
  <label name="imperfection-section">Schnitt: {1} von der mittleren Fläche</label>
  <label name="from-the-dot">Abstand vom Punkt</label>

  <!-- Curves -->
  <label name="distribution">Höhenverteilung</label>
  <label name="height-histogram">Höhenhistogramm</label>
  <label name="share-of-points">Anteil der Punkte</label>
  <label name="heights-from-mean">Die Höhen zählen vom Mittelwert.</label>
  <label name="end-bars">Sie reichen von {1} bis {2}; die jenseits der Achse zählen im Balken an
    diesem Ende.</label>
  <label name="material">Materialanteil</label>
  <label name="material-curve">Materialanteilkurve</label>
  <label name="material-ratio">Materialanteil</label>
  <label name="equivalent-line">Ausgleichsgerade</label>
  <label name="equivalent-triangles">Dreiecke mit den Flächen der Hügel und Täler</label>
  <label name="curve-cut">Die Kurve reicht von {1} bis {2}.</label>
  <label name="curve-of-core">Wie für Rk ist das Profil mit dem doppelten Gaußfilter nach ISO
    13565-1 gefiltert.</label>
  <label name="curve-of-middle">Die Kurve und diese Werte gehören zum mittleren Profil.</label>
  <label name="steps">Stufen und Rillen</label>
  <label name="step-title">Stufe</label>
  <label name="step-from">gemessen von</label>
  <label name="step-to">gemessen bis</label>
  <label name="step-note">Die Höhen sind ungefiltert und wie die Stufe ausgerichtet.</label>
  <label name="groove-title">Tiefste Rille</label>
  <label name="groove-section">Mittlerer Querschnitt</label>
  <label name="groove-walls">Flanken auf halber Tiefe</label>
  <label name="groove-lands">Bezugsflächen</label>
  <label name="groove-size">Breite und Tiefe</label>
  <label name="groove-note">Die Höhen sind ungefiltert und zählen von den Bezugsflächen.</label>
  <label name="across-groove">quer</label>
  <label name="hatch-title">Kreuzschliff</label>
  <label name="hatch-stronger">stärkere Riefenschar</label>
  <label name="hatch-weaker">schwächere Schar</label>
  <label name="marks-of-middle">Die Werte sind Mittelwerte; gezeigt ist das mittlere Profil.</label>
  <label name="none-found">Auf der Oberfläche wurde nichts dieser Art gefunden.</label>
  <label name="spatial">Räumliche Eigenschaften</label>
  <label name="autocorrelation">Autokorrelation</label>
  <label name="correlation">Korrelation</label>
  <label name="lag">Verschiebung</label>
  <label name="lag-in">Verschiebung in {1}</label>
  <label name="decay-line">Schwelle {1}</label>
  <label name="not-known">nicht bekannt</label>
  <label name="direction">Texturrichtung</label>
  <label name="direction-note">Das Winkelspektrum als Anteil seines Größtwerts, gegen den
    Uhrzeigersinn ab x. Std liegt quer zur Rillenrichtung.</label>
  <label name="spectrum">Spektrale Leistungsdichte</label>
  <label name="frequency">Ortsfrequenz</label>
  <label name="density">Dichte</label>
  <label name="spectrum-of-map">Mittel über alle Richtungen, mit Hann-Fenster.</label>
  <label name="spectrum-of-profile">Einseitig, mit Hann-Fenster.</label>

  <!-- Several measurements of a part -->
  <label name="measurements">Messungen</label>
  <label name="varies">je nach Messung verschieden</label>
  <label name="numbered">Nr. {1}</label>
  <label name="beyond-limit">Messungen jenseits des Grenzwerts: {1} von {2}.</label>
  <label name="maximum-rule">Die Höchstwert-Regel lässt keine zu.</label>
  <label name="median-rule">Die Median-Regel lässt jenseits jeder Grenze {1} zu.</label>
  <label name="rule-of-16-percent">Die 16-%-Regel lässt jenseits jeder Grenze {1} zu.</label>
  <label name="deciding-range">Eine Messung wird nach ihrem entscheidenden Profil bewertet, nicht
    nach dem Mittelwert ihrer Profile. Die entscheidenden Werte, die der Balken zeigt, reichen von
    {1} bis {2}.</label>
  <label name="deciding-for">entscheidend für {1}</label>
  <label name="measurement-undecided">Nr. {1} ist offen. {2}</label>
  <label name="mean-bar-note">Bewertet wird jeder Wert, nicht ihr Mittelwert. In jedem Balken
    markieren Striche die Grenzwerte und ein Punkt den Mittelwert; die Linie reicht vom kleinsten
    zum größten Wert.</label>
  <label name="largest-expanded">U ist die größte erweiterte Messunsicherheit eines Einzelwerts, mit
    dem Erweiterungsfaktor k = 2.</label>
  <label name="mean-and-spread">Mittelwert und Streuung</label>
  <label name="spread-note">n Messungen haben einen Wert. s ist ihre empirische Standardabweichung
    (n − 1).</label>
  <label name="each-value">Einzelne Messungen</label>
  <label name="value-beyond">* Diese Messung hält einen Grenzwert nicht ein.</label>
  <label name="pictures-note">Jede ist so gezeigt, wie sie ausgewertet wurde, mit eigenem
    Maßstab.</label>
  <label name="pictures-reduced">Jede ist so gezeigt, wie sie ausgewertet wurde, mit eigenem
    Maßstab, und für die Darstellung durch Mittelung verkleinert.</label>
  <label name="steps-of-first">Dies sind die Schritte von Nr. 1.</label>
  <label name="only-these-measurements">Die Ergebnisse gelten nur für diese Messungen.</label>

  <!-- A lot -->
  <label name="yield">Gutanteil {1}</label>
  <label name="parts-passed">Teile innerhalb aller Grenzwerte: {1} von {2}. Offene und unlesbare
    Teile mindern den Gutanteil.</label>
  <label name="no-part-judged">Kein Teil wurde gegen Grenzwerte bewertet.</label>
  <label name="parts">Teile</label>
  <label name="passed">i. O.</label>
  <label name="failed">n. i. O.</label>
  <label name="left-undecided">Offen</label>
  <label name="without-limits">Ohne Grenzwerte</label>
  <label name="unreadable">Unlesbar</label>
  <label name="statistics">Statistik</label>
  <label name="mean">Mittelwert</label>
  <label name="least">Minimum</label>
  <label name="greatest">Maximum</label>
  <label name="outside">Außen</label>
  <label name="deciding-note">Ein Name mit Grenze und Regel, etwa „(upper max)“, steht für das
    Profil jedes Teils, das über diesen Grenzwert entscheidet; der Name allein steht für den
    Mittelwert seiner Profile, der nicht bewertet wird.</label>
  <label name="capability-note">n Teile haben einen Wert. s ist ihre empirische
    Gesamtstandardabweichung (n − 1), Cp und Cpk entsprechen also dem, was auch Pp und Ppk heißt.
    Beide setzen einen stabilen, normalverteilten Prozess voraus und sind abgerundet.</label>
  <label name="charts">Werteverläufe und Histogramme</label>
  <label name="part-number">Teil, in der Reihenfolge der Dateinamen</label>
  <label name="mean-is">Mittelwert {1}</label>
  <label name="upper-limit">oberer Grenzwert {1}</label>
  <label name="lower-limit">unterer Grenzwert {1}</label>
  <label name="both-limits">Grenzwerte {1} bis {2}</label>
  <label name="outside-count">außerhalb: {1}</label>
  <label name="limit-off-scale">Ein Grenzwert liegt weit außerhalb der Skala.</label>
  <label name="failed-parts">Teile, die nicht in Ordnung sind</label>
  <label name="undecided-parts">Teile mit offener Bewertung</label>
  <label name="unreadable-parts">Unlesbare Teile</label>
  <label name="number">Nr.</label>
  <label name="finding">Befund</label>
  <label name="within-but-undecided">Kein Wert liegt jenseits eines Grenzwerts; den Grund nennt das
    Ergebnis des Teils.</label>
  <label name="first-parts">Dies sind die ersten {1} von {2}.</label>
  <label name="parts-warned">Teile mit eigenen Warnungen: {1}. Das erste ist {2}: {3}</label>
  <label name="undecided-by">Teile, deren Bewertung eine Warnung offen lässt: {1}.</label>
  <label name="code">Code</label>
  <label name="meaning">Bedeutung</label>
  <label name="how-to-decide">Zum Entscheiden --{1} wählen, oder --accept {2}.</label>
  <label name="how-to-accept">Zum Entscheiden siehe die Abhilfe jedes Teils, oder --accept
    {1}.</label>
  <label name="only-these-parts">Die Ergebnisse gelten nur für diese Teile. SHA-256 und fehlende
    Punkte stehen im Ergebnis jedes Teils.</label>

  <!-- Validation -->
  <label name="run-at">Durchgeführt</label>
  <label name="softgauge">Softwarenormal</label>
  <label name="softgauges">Softwarenormale</label>
  <label name="checks">Prüfungen</label>
  <label name="checks-passed">Prüfungen innerhalb ihrer Toleranz: {1} von {2}.</label>
  <label name="tolerance-used">Toleranz genutzt</label>
  <label name="validation-note">Ein Softwarenormal ist eine erzeugte Oberfläche, deren wahre Werte
    aus Formeln folgen. Der Anteil der Toleranz ist der seiner schlechtesten Prüfung. Geprüft wird
    die Software, kein Gerät; dies ist keine Zertifizierung.</label>
  <label name="expected">Sollwert</label>
  <label name="obtained">Istwert</label>
  <label name="deviation">Abweichung</label>
  <label name="tolerance">Toleranz</label>
  <label name="note-number">Anm.</label>
  <label name="defaults">die Voreinstellungen</label>
  <label name="tolerance-notes">Anmerkungen: die Gründe für die Toleranzen</label>

  <!-- Calibration -->
  <label name="in-date">GÜLTIG</label>
  <label name="expired">ABGELAUFEN</label>
  <label name="in-force">Geltende Kalibrierungen: {1}.</label>
  <label name="first-due">Die erste läuft am {1} ab.</label>
  <label name="calibration-warnings">Warnungen: {1}, jede bei ihrer Kalibrierung.</label>
  <label name="quantity">Größe</label>
  <label name="validity">Gültig</label>
  <label name="valid">vom {1} bis {2}</label>
  <label name="was-valid">vom {1} bis {2}: abgelaufen</label>
  <label name="method">Verfahren</label>
  <label name="artefact">Maßverkörperung</label>
  <label name="response">Messabweichung der angezeigten Höhen</label>
  <label name="certified-height">Zertifizierte Höhe</label>
  <label name="indication-error">Angezeigt − zertifiziert</label>
  <label name="step-key">Stufe, mit ihrer erweiterten Messunsicherheit U nach jeder Seite</label>
  <label name="fit-key">eingepasste Verstärkung</label>
  <label name="superseded">Ersetzte Kalibrierungen</label>
  <label name="calibration-budget">U ist die erweiterte Messunsicherheit mit dem Erweiterungsfaktor
    k = 2. Drift und Temperaturänderungen sind nicht enthalten.</label>
  <label name="traceability">Die Ergebnisse gelten nur für dieses Gerät und Objektiv. Sie sind so
    weit rückführbar wie die Zertifikate der Maßverkörperungen.</label>

  <!-- src/base -->
  <sentence english="check the grid and the heights with hilldale info">
    Raster und Höhen mit hilldale info prüfen</sentence>
  <sentence english="check the scales with hilldale info, and state them with --spacing or --z-unit">
    die Maßstäbe mit hilldale info prüfen und mit --spacing oder --z-unit angeben</sentence>
  <sentence english="leave the option out, unless the file is known to be wrong">
    die Option weglassen, sofern die Datei nicht nachweislich falsch ist</sentence>
  <sentence english="check --z-unit, and how the file marks its gaps">
    --z-unit prüfen, und wie die Datei ihre Lücken kennzeichnet</sentence>
  <sentence english="state it with --missing-value, or export the map with NaN for its gaps">
    mit --missing-value angeben oder die Topografie mit NaN für ihre Lücken exportieren</sentence>
  <sentence english="export the measurement again">die Messung erneut exportieren</sentence>
  <sentence english="compare the map with the part">
    die Topografie mit dem Teil vergleichen</sentence>
  <sentence english="choose one with --channel">einen mit --channel wählen</sentence>
  <sentence english="write X3P">als X3P schreiben</sentence>
  <sentence english="measure again, or set --max-missing to what you can accept">
    erneut messen oder --max-missing auf den vertretbaren Anteil setzen</sentence>
  <sentence english="measure again">erneut messen</sentence>
  <sentence english="check its coordinates: x runs right and y up from the bottom left">
    die Koordinaten prüfen: x läuft nach rechts und y nach oben, von links unten aus</sentence>
  <sentence english="leave them out with --crop or --mask">
    mit --crop oder --mask ausschließen</sentence>
  <sentence english="choose --align-rows">--align-rows wählen</sentence>
  <sentence english="look at that place, and mask it if it is no part of the surface">
    die Stelle ansehen und maskieren, falls sie nicht zur Oberfläche gehört</sentence>
  <sentence english="look at the map, and raise --despike if they are texture">
    die Topografie ansehen und --despike erhöhen, falls es sich um Textur handelt</sentence>
  <sentence english="choose --form">--form wählen</sentence>
  <sentence english="do not rely on its radius">sich nicht auf den Radius verlassen</sentence>
  <sentence english="choose another --form">eine andere --form wählen</sentence>
  <sentence english="choose --s-filter">--s-filter wählen</sentence>
  <sentence english="measure at a finer spacing">mit kleinerem Punktabstand messen</sentence>
  <sentence english="check the filter, or measure a larger field">
    das Filter prüfen oder ein größeres Feld messen</sentence>
  <sentence english="crop off features as wide as the cut-off, or lengthen it">
    Merkmale von der Breite der Grenzwellenlänge abschneiden oder diese vergrößern</sentence>
  <sentence english="measure half a cut-off more at each end">
    an jedem Ende eine halbe Grenzwellenlänge mehr messen</sentence>
  <sentence english="measure with less noise">mit weniger Rauschen messen</sentence>
  <sentence english="take the section along a row or a column">
    den Schnitt entlang einer Zeile oder Spalte legen</sentence>
  <sentence english="take profiles with --section across">
    Profile mit --section across entnehmen</sentence>
  <sentence english="measure a longer field across the lay">
    quer zur Rillenrichtung ein längeres Feld messen</sentence>
  <sentence english="measure as the class asks, or choose another">
    messen, wie die Einstellklasse es verlangt, oder eine andere wählen</sentence>
  <sentence english="give the cut-off of the drawing with --l-filter or --setting-class">
    die Grenzwellenlänge der Zeichnung mit --l-filter oder --setting-class angeben</sentence>
  <sentence english="give the cut-off of the drawing with --l-filter">
    die Grenzwellenlänge der Zeichnung mit --l-filter angeben</sentence>
  <sentence english="measure a longer profile">ein längeres Profil messen</sentence>
  <sentence english="export the profile unfiltered">das Profil ungefiltert exportieren</sentence>
  <sentence english="check what the drawing means, and ask for that">
    klären, was die Zeichnung meint, und das anfordern</sentence>
  <sentence english="measure a larger field">ein größeres Feld messen</sentence>
  <sentence english="choose --prune with hilldale curve">
    --prune mit hilldale curve wählen</sentence>
  <sentence english="look at the hills and dales; if they are noise, lengthen --s-filter or raise --prune">
    Hügel und Täler ansehen; sind sie Rauschen, --s-filter oder --prune vergrößern</sentence>
  <sentence english="prune by a height">nach einer Höhe beschneiden</sentence>
  <sentence english="measure with a finer step in height">
    mit feinerer Höhenauflösung messen</sentence>
  <sentence english="leave out --importance and --remove">
    --importance und --remove weglassen</sentence>
  <sentence english="keep one island with --crop or --mask">
    mit --crop oder --mask nur eine Insel behalten</sentence>
  <sentence english="measure again, or crop to the measured part">
    erneut messen oder auf den gemessenen Bereich zuschneiden</sentence>
  <sentence english="crop to the measured part">auf den gemessenen Bereich zuschneiden</sentence>
  <sentence english="check that the right channel was read">
    prüfen, ob der richtige Kanal gelesen wurde</sentence>
  <sentence english="write the string in full">
    die Merkmalsangabe vollständig ausschreiben</sentence>
  <sentence english="measure at a spacing and over a field that suit it">
    mit passendem Punktabstand und passender Feldgröße messen</sentence>
  <sentence english="calibrate again">neu kalibrieren</sentence>
  <sentence english="give the file of this instrument and objective">
    die Datei dieses Geräts und Objektivs angeben</sentence>
  <sentence english="calibrate the instrument, or state the figure">
    das Gerät kalibrieren oder den Wert angeben</sentence>
  <sentence english="check the unit of the limit">die Einheit des Grenzwerts prüfen</sentence>
  <sentence english="give both bounds, such as --limit '-5deg&lt;=Std&lt;=5deg'">
    beide Grenzen angeben, etwa --limit '-5deg&lt;=Std&lt;=5deg'</sentence>
  <sentence english="leave it out">weglassen</sentence>
  <sentence english="give each file once">jede Datei nur einmal angeben</sentence>
  <sentence english="see those parts' results for the reason">
    der Grund steht in den Ergebnissen dieser Teile</sentence>
  <sentence english="build the network again from its map">
    das Netz erneut aus seiner Topografie erstellen</sentence>
  <sentence english="remove them from the file">aus der Datei entfernen</sentence>
  <sentence english="measure at even steps where fine texture matters">
    in gleichen Schritten messen, wo es auf feine Textur ankommt</sentence>
  <sentence english="name two regions, as in Step(rectangle:...,rectangle:...), or give a curved part its --form">
    zwei Bereiche nennen, wie in Step(rectangle:...,rectangle:...), oder einem gekrümmten Teil seine
    --form geben</sentence>
  <sentence english="name two regions, or keep two terraces with --crop">
    zwei Bereiche nennen oder mit --crop zwei Terrassen behalten</sentence>
  <sentence english="name wider regions, which are levelled together">
    breitere Bereiche nennen, die gemeinsam ausgerichtet werden</sentence>
  <sentence english="choose a part of it with --crop, or give a curved part its --form">
    mit --crop einen Teil davon wählen oder einem gekrümmten Teil seine --form geben</sentence>
  <sentence english="give the direction of the circumference, as in CrossHatch(90deg), or filter a third family out">
    die Umfangsrichtung angeben, wie in CrossHatch(90deg), oder eine dritte Schar
    herausfiltern</sentence>
  <sentence english="give the least depth or height of your drawing with --imperfection-height">
    die Mindesttiefe oder -höhe der Zeichnung mit --imperfection-height angeben</sentence>
  <sentence english="measure it again, with more light or a higher aperture">
    erneut messen, mit mehr Licht oder höherer Apertur</sentence>
  <sentence english="look at those places; mask them if they are sound, or set --imperfection-size">
    diese Stellen ansehen; maskieren, falls sie in Ordnung sind, oder --imperfection-size
    setzen</sentence>
  <sentence english="search each terrace by itself, with --crop">
    jede Terrasse mit --crop für sich absuchen</sentence>

  <!-- src/calibration -->
  <sentence english="two or more measurements of one place on a flat">
    zwei oder mehr Messungen einer Stelle eines Ebenheitsnormals</sentence>
  <sentence english="measurements of two or more places on a flat, best ten">
    Messungen von zwei oder mehr Stellen eines Ebenheitsnormals, am besten zehn</sentence>
  <sentence english="one or more measurements of one step">
    eine oder mehrere Messungen einer Stufe</sentence>
  <sentence english="one measurement of a cross grating">eine Messung eines Kreuzgitters</sentence>
  <sentence english="a map in memory">eine Topografie im Speicher</sentence>
  <sentence english="Cropped to %zu × %zu points from column %zu and row %zu from the bottom.">
    Zugeschnitten auf {1} × {2} Punkte ab Spalte {3} und Zeile {4} von unten.</sentence>
  <sentence english="hilldale %s">hilldale {1=}</sentence>
  <sentence english="The certified value was taken as exact; see --certified-uncertainty.">
    Der zertifizierte Wert wurde als exakt angenommen; siehe --certified-uncertainty.</sentence>
  <sentence english="Averaging: Sq of %zu levelled measurements about their average, divided by sqrt(1 - 1/n); no filter.">
    Mittelungsverfahren: Sq von {1} ausgerichteten Messungen um ihr Mittel, geteilt durch sqrt(1 -
    1/n); ohne Filter.</sentence>
  <sentence english="Subtraction: Sq of successive differences of %zu levelled measurements, divided by sqrt(2); no filter.">
    Subtraktionsverfahren: Sq der aufeinanderfolgenden Differenzen von {1} ausgerichteten Messungen,
    geteilt durch sqrt(2); ohne Filter.</sentence>
  <sentence english="The differences are far from Gaussian; outliers or a movement of the artefact may have raised the noise.">
    Die Differenzen sind bei Weitem nicht normalverteilt; Ausreißer oder eine Bewegung des Normals
    können das Rauschen erhöht haben.</sentence>
  <sentence english="The surface, of Sq %s, is no flat; any movement has raised the noise.">
    Die Oberfläche mit Sq {1} ist kein Ebenheitsnormal; jede Bewegung hat das Rauschen
    erhöht.</sentence>
  <sentence english="Sz of the average of %zu levelled measurements, with points over 3 Sq from a polynomial of degree 8 put on it; no filter.">
    Sz des Mittels von {1} ausgerichteten Messungen, wobei Punkte, die über 3 Sq von einem Polynom
    vom Grad 8 abweichen, auf dieses gesetzt wurden; ohne Filter.</sentence>
  <sentence english="Noise and the flat's own texture give an Sz of %s, so the deviation is only an upper bound; average more places.">
    Rauschen und Eigentextur des Normals ergeben ein Sz von {1}, die Abweichung ist also nur eine
    obere Schranke; über mehr Stellen mitteln.</sentence>
  <sentence english="The instrument seems to stretch one direction %.1f %% more than another; check both certified pitches.">
    Das Gerät scheint eine Richtung um {1} % stärker zu dehnen als eine andere; beide zertifizierten
    Teilungen prüfen.</sentence>
  <sentence english="The pitches are too nearly equal to confirm their order. If %.10g µm is not that of the rows at %.1f° from x, the scales are wrong by up to %.2g %%.">
    Die Teilungen sind zu ähnlich, um ihre Reihenfolge zu bestätigen. Gehört {1} µm nicht zu den
    Reihen unter {2}° zu x, sind die Maßstäbe um bis zu {3} % falsch.</sentence>
  <sentence english="Affine least-squares fit to the centroids of %.0f %s, which scatter about it by %s; the mapping deviation is after rigid alignment alone.">
    Affine Einpassung nach kleinsten Quadraten in die Schwerpunkte von {1} {2}, die um {3} darum
    streuen; die Abbildungsabweichung gilt nach rein starrer Ausrichtung.</sentence>
  <sentence english="pillars">Säulen</sentence>
  <sentence english="pits">Senken</sentence>
  <sentence english="Least-squares line through the origin of the indicated on the certified heights of %.0f steps; the linearity deviation is the largest distance from it.">
    Ausgleichsgerade durch den Ursprung für die angezeigten über den zertifizierten Höhen von {1}
    Stufen; die Linearitätsabweichung ist der größte Abstand von ihr.</sentence>
  <sentence english="Indicated over certified height of one step, which shows no linearity.">
    Angezeigte durch zertifizierte Höhe einer Stufe, was nichts über die Linearität
    aussagt.</sentence>
  <sentence english="nothing stands out that is 9 points wide">
    nichts hebt sich ab, das 9 Punkte breit ist</sentence>
  <sentence english="no profile has a floor between two lands">
    kein Profil hat einen Grund zwischen zwei Bezugsflächen</sentence>
  <sentence english="nothing stands clear of the texture and noise">
    nichts hebt sich deutlich von Textur und Rauschen ab</sentence>
  <sentence english="the floor or the lands are not level">
    der Grund oder die Bezugsflächen sind nicht eben</sentence>
  <sentence english="A %s %s wide, crossed at %.1f° by %zu profile%s.">
    {1}, {2} breit, unter {3}° gekreuzt; Zahl der Profile: {4}.</sentence>
  <sentence english="groove">Rille</sentence>
  <sentence english="ridge">Steg</sentence>
  <sentence english="The field cuts a land short of the length that ISO 5436-1 asks for.">
    Das Messfeld lässt von einer Bezugsfläche weniger übrig, als ISO 5436-1 verlangt.</sentence>
  <sentence english="ISO 5436-1: parallel lines fitted to the lands and the middle third of the floor, in each profile; no filter.">
    ISO 5436-1: in jedem Profil parallele Geraden durch die Bezugsflächen und das mittlere Drittel
    des Grundes; ohne Filter.</sentence>
  <sentence english="Without --certified, this step does not calibrate the height scale.">
    Ohne --certified kalibriert diese Stufe den Höhenmaßstab nicht.</sentence>
  <sentence english="The %s calibration expired on %s%s; calibrate again.">
    Die Kalibrierung „{1}“ ist am {2} abgelaufen{3}; neu kalibrieren.</sentence>
  <sentence english=", after this measurement was made">, also nach dieser Messung</sentence>
  <sentence english="The %s calibration was made at a spacing of %s × %s, unlike this measurement; it may be that of another objective.">
    Die Kalibrierung „{1}“ erfolgte anders als diese Messung bei einem Punktabstand von {2} × {3};
    sie kann zu einem anderen Objektiv gehören.</sentence>
  <sentence english="The instrument file holds no calibration.">
    Die Gerätedatei enthält keine Kalibrierung.</sentence>
  <sentence english="Instrument: %s, SHA-256 %s">Gerät: {1=}, SHA-256 {2=}</sentence>
  <sentence english="Height scale: z divided by %.7g, calibrated on %s">
    Höhenmaßstab: z geteilt durch {1}, kalibriert am {2}</sentence>
  <sentence english="Height scale: not calibrated, so not corrected">
    Höhenmaßstab: nicht kalibriert, daher nicht korrigiert</sentence>
  <sentence english="Lateral scale: x divided by %.7g and y by %.7g, calibrated on %s">
    Lateraler Maßstab: x geteilt durch {1} und y durch {2}, kalibriert am {3}</sentence>
  <sentence english="Lateral scale: not calibrated, so not corrected">
    Lateraler Maßstab: nicht kalibriert, daher nicht korrigiert</sentence>
  <sentence english="The pruning height of %s is within the noise, whose Sq is %s after filtering, so noise may be counted as features; prune at %s or more, or lengthen the S-filter.">
    Die Beschneidungshöhe von {1} liegt im Rauschen, dessen Sq nach dem Filtern {2} beträgt, sodass
    Rauschen als Merkmal zählen kann; bei {3} oder mehr beschneiden oder das S-Filter
    verlängern.</sentence>
  <sentence english="Measurement noise">Messrauschen</sentence>
  <sentence english="Noise, Sq">Rauschen, Sq</sentence>
  <sentence english="Correlation of neighbours in x">Korrelation der Nachbarn in x</sentence>
  <sentence english="Correlation of neighbours in y">Korrelation der Nachbarn in y</sentence>
  <sentence english="Flatness deviation">Ebenheitsabweichung</sentence>
  <sentence english="Step height">Stufenhöhe</sentence>
  <sentence english="Indicated height">Angezeigte Höhe</sentence>
  <sentence english="Certified height">Zertifizierte Höhe</sentence>
  <sentence english="Height scale">Höhenmaßstab</sentence>
  <sentence english="Amplification in z">Verstärkungskoeffizient in z</sentence>
  <sentence english="Linearity deviation">Linearitätsabweichung</sentence>
  <sentence english="Lateral scale">Lateraler Maßstab</sentence>
  <sentence english="Amplification in x">Verstärkungskoeffizient in x</sentence>
  <sentence english="Amplification in y">Verstärkungskoeffizient in y</sentence>
  <sentence english="Squareness deviation">Rechtwinkligkeitsabweichung</sentence>
  <sentence english="Mapping deviation">Abbildungsabweichung</sentence>
  <sentence english="Certified pitch in x">Zertifizierte Teilung in x</sentence>
  <sentence english="Certified pitch in y">Zertifizierte Teilung in y</sentence>

  <!-- src/doubts -->
  <sentence english="The automatic S-filter of %s follows the %s between the scan's lines, and removes texture that the %s along them resolve.">
    Das automatische S-Filter von {1} richtet sich nach den {2} zwischen den Abtastlinien und
    entfernt Textur, die der Abstand von {3} entlang der Linien auflöst.</sentence>
  <sentence english="The automatic S-filter of %s takes about %.0f %% of the texture's height.">
    Das automatische S-Filter von {1} nimmt der Textur etwa {2} % ihrer Höhe.</sentence>
  <sentence english="The S-filter of %s is %.0f spacings long, so it removes the roughness and leaves the waviness. A cut-off is given with --l-filter.">
    Das S-Filter von {1} ist {2} Punktabstände lang, entfernt also die Rauheit und lässt die
    Welligkeit übrig. Eine Grenzwellenlänge wird mit --l-filter angegeben.</sentence>
  <sentence english="The L-filter has no run-in, so it leaves form at the %s: the heights there are %.1f times those inside.">
    Das L-Filter hat keine Vorlaufstrecke und lässt an den {1} Form zurück: Die Höhen betragen dort
    das {2}-Fache derer im Inneren.</sentence>
  <sentence english="ends">Enden</sentence>
  <sentence english="edges">Rändern</sentence>
  <sentence english="Form makes about %.0f %% of %s, which --form %s takes out.">
    Die Form macht etwa {1} % von {2=} aus, was --form {3=} entfernt.</sentence>
  <sentence english="The section runs along the lay, %.0f° from it, so it misses much of the roughness. The lay is at %.0f° from x.">
    Der Schnitt verläuft mit {1}° Abweichung entlang der Rillenrichtung und erfasst daher einen
    großen Teil der Rauheit nicht. Die Rillen liegen unter {2}° zu x.</sentence>
  <sentence english="What varies from point to point, and is likely noise, has an Sq of %s. After the S-filter it makes %.0f %% of the variance of the %s.">
    Was sich von Punkt zu Punkt ändert und wohl Rauschen ist, hat ein Sq von {1}. Nach dem S-Filter
    macht es {2} % der Varianz der {3} aus.</sentence>
  <sentence english="Whole rows jump against their neighbours, by an rms of %s, as a scanner's drift makes them.">
    Ganze Zeilen springen gegenüber ihren Nachbarn, im quadratischen Mittel um {1}, wie es die Drift
    eines Scanners bewirkt.</sentence>
  <sentence english="The section is interpolated between points that have little in common, which smooths it: they have %.2f times its Rq.">
    Der Schnitt ist zwischen Punkten interpoliert, die wenig gemein haben, was ihn glättet: Sie
    haben das {1}-Fache seines Rq.</sentence>
  <sentence english="%.0f %% of the field is exactly level, so the order of the points decided to which hill or dale it belongs.">
    {1} % des Feldes sind exakt eben, sodass die Reihenfolge der Punkte über die Zuordnung zu Hügeln
    und Tälern entschieden hat.</sentence>
  <sentence english="A spike at %s makes %.0f %% of %s.">
    Ein Ausreißer bei {1} macht {2} % von {3=} aus.</sentence>
  <sentence english="Spikes, such as that at %s, stand out of the surface.">
    Ausreißer wie der bei {1} ragen aus der Oberfläche.</sentence>
  <sentence english="Stray points, cut off from the part by gaps, make %.0f %% of Sz: %s in %s.">
    Streupunkte, durch Lücken vom Teil getrennt, machen {1} % von Sz aus: {2}, verteilt auf
    {3}.</sentence>
  <sentence english="1 point">1 Punkt</sentence>
  <sentence english="%zu points">{1} Punkte</sentence>
  <sentence english="1 island">1 Insel</sentence>
  <sentence english="%zu islands">{1} Inseln</sentence>
  <sentence english="Profile %zu: %.280s">Profil {1}: {2}</sentence>
  <sentence english="%zu point%s exactly zero, far from the heights round %s; the instrument may not have measured %s.">
    Punkte mit exakt null, weit von den Höhen ringsum: {1}; das Gerät hat {4} womöglich nicht
    gemessen.</sentence>
  <sentence english="it">ihn</sentence>
  <sentence english="them">sie</sentence>

  <!-- src/filter -->
  <sentence english=", at a material ratio of %g %%,">
    , bei einem Materialanteil von {1} %,</sentence>
  <sentence english="%s %zu: %zu points %s a height of %s from the form%s left out%s">
    {1} {2}: {3} Punkte {4} einer Höhe von {5} über der Form{6} ausgeschlossen{7}</sentence>
  <sentence english="Form mask">Formmaske</sentence>
  <sentence english="Mask">Maske</sentence>
  <sentence english="above">oberhalb</sentence>
  <sentence english="below">unterhalb</sentence>
  <sentence english=" of the fit">(nur von der Einpassung)</sentence>
  <sentence english="Mask %zu leaves out most of the points.">
    Maske {1} schließt die meisten Punkte aus.</sentence>
  <sentence english="check its height: a ratio counts from the top, so below:99% leaves out the lowest 1 %">
    ihre Höhe prüfen: Ein Materialanteil zählt von oben, below:99% schließt also das unterste 1 %
    aus</sentence>
  <sentence english="%s, radius %s mm">{1}, Radius {2} mm</sentence>
  <sentence english=", axis at %.2f° from x">, Achse unter {1}° zu x</sentence>
  <sentence english="Form: %s %s removed, %s%s; heights are taken along its normal">
    Form: {2} ({1}) entfernt, {3}{4}; die Höhen gelten entlang der Normalen</sentence>
  <sentence english="The fitted %s curves by less than the texture, so its radius is uncertain.">
    Die eingepasste Form ({1}) wölbt sich weniger, als die Textur hoch ist, ihr Radius ist daher
    unsicher.</sentence>
  <sentence english="Form: none">Form: nicht entfernt</sentence>
  <sentence english="Form: mean height removed">Form: mittlere Höhe abgezogen</sentence>
  <sentence english="Form: %s plane removed">Form: Ebene ({1}) entfernt</sentence>
  <sentence english="Form: %s polynomial of total degree %d removed">
    Form: Polynom vom Gesamtgrad {2} ({1}) entfernt</sentence>
  <sentence english="; %zu lie over 3 standard deviations from it">
    ; {1} liegen über 3 Standardabweichungen davon entfernt</sentence>
  <sentence english="Form: fitted to %zu of the %zu points that are evaluated%s">
    Form: eingepasst in {1} der {2} ausgewerteten Punkte{3}</sentence>
  <sentence english="The robust fit of the form did not settle; some form may remain.">
    Die robuste Einpassung der Form ist nicht konvergiert; es kann Form verblieben sein.</sentence>
  <sentence english="The robust form holds for only %.0f %% of the points; --form-mask says which are meant.">
    Die robuste Form gilt nur für {1} % der Punkte; --form-mask legt fest, welche gemeint
    sind.</sentence>
  <sentence english="The fit of the %s did not settle; some form may remain.">
    Die Einpassung ({1}) ist nicht konvergiert; es kann Form verblieben sein.</sentence>
  <sentence english="robust Gaussian regression of degree 2">
    robuste Gauß-Regression vom Grad 2</sentence>
  <sentence english="cubic spline">kubischer Spline</sentence>
  <sentence english="double Gaussian">Doppel-Gaußfilter</sentence>
  <sentence english="after ISO 13565-1">nach ISO 13565-1</sentence>
  <sentence english="closing by a ball">Closing mit einer Kugel</sentence>
  <sentence english="opening by a ball">Opening mit einer Kugel</sentence>
  <sentence english="closing by a flat disc">Closing mit einer ebenen Scheibe</sentence>
  <sentence english="opening by a flat disc">Opening mit einer ebenen Scheibe</sentence>
  <sentence english="%s: %zu × %zu points kept; the new origin is at x = %.7g µm, y = %.7g µm of the input">
    {1}: {2} × {3} Punkte behalten; der neue Ursprung liegt bei x = {4} µm, y = {5} µm der
    Eingabe</sentence>
  <sentence english="The crop reaches beyond the map, which spans x = 0 to %s and y = 0 to %s.">
    Der Zuschnitt reicht über die Topografie hinaus, die sich von x = 0 bis {1} und von y = 0 bis
    {2} erstreckt.</sentence>
  <sentence english="Mask %zu: %s %s a %s left out">
    Maske {1} ({4}): {2} {3} ausgeschlossen</sentence>
  <sentence english="outside">außerhalb</sentence>
  <sentence english="inside">innerhalb</sentence>
  <sentence english="circle">Kreis</sentence>
  <sentence english="rectangle">Rechteck</sentence>
  <sentence english="Mask %zu covers no measured point.">
    Maske {1} bedeckt keinen gemessenen Punkt.</sentence>
  <sentence english="A profile has no y to mirror; --mirror x reverses it.">
    Ein Profil hat kein y, das sich spiegeln ließe; --mirror x kehrt es um.</sentence>
  <sentence english="Mirror: the profile is reversed">
    Spiegelung: das Profil ist umgekehrt</sentence>
  <sentence english="Mirror: %s reversed; the new origin is at x = %.7g µm, y = %.7g µm of the input">
    Spiegelung: {1} umgekehrt; der neue Ursprung liegt bei x = {2} µm, y = {3} µm der
    Eingabe</sentence>
  <sentence english="x and y">x und y</sentence>
  <sentence english="Inversion: heights negated, so hills become dales">
    Invertierung: Höhen negiert, sodass Hügel zu Tälern werden</sentence>
  <sentence english="Spikes: %zu of %zu points left out, over %g standard deviations from their local median">
    Ausreißer: {1} von {2} Punkten ausgeschlossen, die über {3} Standardabweichungen von ihrem
    lokalen Median abweichen</sentence>
  <sentence english="%.1f %% of the points were removed as spikes; they may be texture.">
    {1} % der Punkte wurden als Ausreißer entfernt; sie können Textur sein.</sentence>
  <sentence english="Median: window of %zu × %zu points; %s changed">
    Median: Fenster von {1} × {2} Punkten; {3} geändert</sentence>
  <sentence english="1 height">1 Höhe</sentence>
  <sentence english="%zu heights">{1} Höhen</sentence>
  <sentence english="heights mirrored at the edges">Höhen an den Rändern gespiegelt</sentence>
  <sentence english="heights reflected through the edge points">
    Höhen an den Randpunkten punktgespiegelt</sentence>
  <sentence english="weights renormalised at edges and holes">
    Gewichte an Rändern und Löchern neu normiert</sentence>
  <sentence english="measured points only at edges and holes">
    an Rändern und Löchern nur gemessene Punkte</sentence>
  <sentence english="%s: none">{1}: keines</sentence>
  <sentence english="radius ">Radius</sentence>
  <sentence english="diameter ">Durchmesser</sentence>
  <sentence english="The %s of %s is under three spacings, so the sampling, not the filter, limits the scale.">
    Das {1} von {2} ist kürzer als drei Punktabstände, sodass die Abtastung und nicht das Filter die
    Skala begrenzt.</sentence>
  <sentence english="The %s of %s is longer than the map's side of %s, so edges govern it.">
    Das {1} von {2} ist länger als die Seite der Topografie von {3}, sodass die Ränder es
    bestimmen.</sentence>
  <sentence english="Ends: %s discarded at each edge">Enden: {1} an jedem Rand verworfen</sentence>
  <sentence english="Within the crop, %.1f %% of the points are missing.">
    Im Zuschnitt fehlen {1} % der Punkte.</sentence>
  <sentence english="The L-filter has a type but no nesting index, so none was applied.">
    Das L-Filter hat einen Typ, aber keinen Nesting-Index, und wurde daher nicht
    angewendet.</sentence>
  <sentence english="The robust filter did not settle in %d rounds; its mean surface is uncertain.">
    Das robuste Filter ist in {1} Durchläufen nicht konvergiert; seine mittlere Fläche ist
    unsicher.</sentence>
  <sentence english="The robust filter's mean surface has left the measured one over half a cut-off or more; such places make %.0f %% of the deviation from it.">
    Die mittlere Fläche des robusten Filters hat die gemessene auf einer halben Grenzwellenlänge
    oder mehr verlassen; solche Stellen machen {1} % der Abweichung von ihr aus.</sentence>

  <!-- src/geometry -->
  <sentence english="Reference for imperfections: a robust %s, in place of any L-filter; the texture about it has an Sq of %s">
    Bezug für Unvollkommenheiten, robust und anstelle eines L-Filters: {1}; die Textur darum hat ein
    Sq von {2}</sentence>
  <sentence english="Imperfections: %s; least height %s%s%s; %zu found">
    Unvollkommenheiten: {1}; Mindesthöhe {2}{3}{4}; {5} gefunden</sentence>
  <sentence english="recessions">Vertiefungen</sentence>
  <sentence english="raisings">Buckel</sentence>
  <sentence english="recessions and raisings">Vertiefungen und Buckel</sentence>
  <sentence english="X, interval:X0,X1, rectangle:X0,Y0,X1,Y1 or circle:X,Y,R in lengths such as 50um">
    X, interval:X0,X1, rectangle:X0,Y0,X1,Y1 oder circle:X,Y,R in Längen wie 50um</sentence>

  <!-- src/io -->
  <sentence english="The file has %zu height channels, and the first was read; --channel chooses among %s.">
    Die Datei hat {1} Höhenkanäle, gelesen wurde der erste; --channel wählt aus {2=}.</sentence>
  <sentence english="The checksum of %s is wrong: the file was edited or is damaged.">
    Die Prüfsumme von {1=} ist falsch: Die Datei wurde bearbeitet oder ist beschädigt.</sentence>
  <sentence english="A stray &quot;&amp;&quot; in %s was skipped.">
    Ein verirrtes „&amp;“ in {1=} wurde übergangen.</sentence>
  <sentence english="%zu bytes follow the heights, so XRes or YRes may be wrong.">
    Auf die Höhen folgen {1} Bytes, XRes oder YRes kann also falsch sein.</sentence>
  <sentence english="GSF has single precision, which moved heights by up to %s; X3P keeps them.">
    GSF hat einfache Genauigkeit, was Höhen um bis zu {1} verändert hat; X3P erhält sie.</sentence>
  <sentence english="The points under Gwyddion's mask (%zu) were taken as not measured.">
    Die Punkte unter der Maske von Gwyddion ({1}) gelten als nicht gemessen.</sentence>
  <sentence english="The unit &quot;%s&quot; was read as metres, as Gwyddion reads it.">
    Die Einheit „{1=}“ wurde wie in Gwyddion als Meter gelesen.</sentence>
  <sentence english="Converted: by %s">Konvertiert: mit {1=}</sentence>
  <sentence english="Unpacked: %zu bytes from gzip">Entpackt: {1} Bytes aus gzip</sentence>
  <sentence english="The array was read as a map only %zu points wide; check that it is no list of coordinates.">
    Das Feld wurde als Topografie von nur {1} Punkten Breite gelesen; prüfen, ob es keine
    Koordinatenliste ist.</sentence>
  <sentence english="A checksum is wrong (%s): the file is damaged.">
    Eine Prüfsumme ist falsch ({1=}): Die Datei ist beschädigt.</sentence>
  <sentence english="The pixel scale names no unit and was read as metres; --spacing overrides that.">
    Der Pixelmaßstab nennt keine Einheit und wurde in Metern gelesen; --spacing hat
    Vorrang.</sentence>
  <sentence english="The file's rotation matrix was not applied: the heights are in the instrument's own axes.">
    Die Rotationsmatrix der Datei wurde nicht angewendet: Die Höhen gelten in den Achsen des
    Geräts.</sentence>
  <sentence english="The Increment of z is 0; the heights were read as metres.">
    Das Increment von z ist 0; die Höhen wurden in Metern gelesen.</sentence>
  <sentence english="Workbook: %s &quot;%s&quot;, read as text">
    Arbeitsmappe: {1} „{2=}“, als Text gelesen</sentence>
  <sentence english="Mitutoyo's profile in columns E and F of sheet">
    Mitutoyo-Profil in den Spalten E und F von Blatt</sentence>
  <sentence english="sheet">Blatt</sentence>
  <sentence english="The file states a spacing of %s × %s; --spacing made it %s × %s.">
    Die Datei nennt einen Punktabstand von {1} × {2}; --spacing hat ihn auf {3} × {4}
    gesetzt.</sentence>
  <sentence english="The file states heights in units of %s; --z-unit made that %s.">
    Die Datei nennt Höhen in Einheiten von {1}; --z-unit hat daraus {2} gemacht.</sentence>
  <sentence english="The file states values in &quot;%s&quot;; --z-unit made that %s.">
    Die Datei nennt Werte in „{1=}“; --z-unit hat daraus {2} gemacht.</sentence>
  <sentence english="%zu points hold the count 0 and were read as heights; the instrument may not have measured them.">
    {1} Punkte haben den Zählwert 0 und wurden als Höhen gelesen; das Gerät hat sie womöglich nicht
    gemessen.</sentence>
  <sentence english="The file is marked as inverted. Its heights were read as stored, so check that hills and dales are not swapped.">
    Die Datei ist als invertiert gekennzeichnet. Ihre Höhen wurden wie gespeichert gelesen, daher
    ist zu prüfen, ob Hügel und Täler vertauscht sind.</sentence>
  <sentence english="The third number, whose meaning is unknown, is not 0 at %s. All were taken as measured.">
    Die dritte Zahl, deren Bedeutung unbekannt ist, ist nicht überall 0 ({1}). Alle Punkte gelten
    als gemessen.</sentence>
  <sentence english="Mahr text: the file states no units; the format's are millimetres">
    Mahr-Text: die Datei nennt keine Einheiten; die des Formats sind Millimeter</sentence>
  <sentence english="The file names a filter, &quot;%.80s&quot;, so its profile may be filtered already. It was taken as unfiltered.">
    Die Datei nennt ein Filter, „{1=}“, ihr Profil kann also bereits gefiltert sein. Es wurde als
    ungefiltert behandelt.</sentence>
  <sentence english="The file's checksum is missing.">Die Prüfsumme der Datei fehlt.</sentence>
  <sentence english="The file's checksum is wrong, so it may have been changed or damaged.">
    Die Prüfsumme der Datei ist falsch, sie kann also verändert oder beschädigt worden
    sein.</sentence>
  <sentence english="Surfcom text: the file states no units; the format's are millimetres for the length and micrometres for heights">
    Surfcom-Text: die Datei nennt keine Einheiten; die des Formats sind Millimeter für die Länge und
    Mikrometer für die Höhen</sentence>
  <sentence english="The first two lines were taken for a length and a count, as Surfcom writes them. Whether the profile is filtered already is unknown, since the name ends in neither .tx1 (primary) nor .tx2 (roughness).">
    Die ersten beiden Zeilen wurden als Länge und Anzahl gelesen, wie Surfcom sie schreibt. Ob das
    Profil bereits gefiltert ist, ist unbekannt, da der Name weder auf .tx1 (Primärprofil) noch auf
    .tx2 (Rauheit) endet.</sentence>
  <sentence english="The file does not state whether &quot;%s&quot; is filtered already. It was taken as unfiltered.">
    Die Datei sagt nicht, ob „{1=}“ bereits gefiltert ist. Es wurde als ungefiltert
    behandelt.</sentence>
  <sentence english="The file states no units. Its heights were taken as ångström and its steps as micrometres; --z-unit 0.1nm confirms that.">
    Die Datei nennt keine Einheiten. Ihre Höhen wurden in Ångström und ihre Schritte in Mikrometern
    gelesen; --z-unit 0.1nm bestätigt das.</sentence>
  <sentence english="Tencor-style text: the file states no units; the format's are micrometres for steps and ångström for heights">
    Text nach Art von Tencor: die Datei nennt keine Einheiten; die des Formats sind Mikrometer für
    Schritte und Ångström für Höhen</sentence>
  <sentence english="Commas, as in &quot;%s&quot;, were read as decimal marks; they could also separate thousands.">
    Kommas wie in „{1=}“ wurden als Dezimalzeichen gelesen; sie könnten auch Tausender
    trennen.</sentence>
  <sentence english="The header gives a scale of %g for the heights. It was not applied, since the values may include it already.">
    Der Dateikopf nennt für die Höhen einen Faktor von {1}. Er wurde nicht angewendet, da die Werte
    ihn bereits enthalten können.</sentence>
  <sentence english="The header counts %g void pixels; only those that the table marks are gaps.">
    Der Dateikopf zählt {1} ungültige Pixel; als Lücken gelten nur die in der Tabelle
    gekennzeichneten.</sentence>
  <sentence english="Rows of bare separators within the table (%zu) were %s.">
    Zeilen aus bloßen Trennzeichen in der Tabelle ({1}) wurden {2}.</sentence>
  <sentence english="taken as not measured, like the other empty cells">
    wie die anderen leeren Zellen als nicht gemessen behandelt</sentence>
  <sentence english="left out; if they are gaps, write NaN in them">
    ausgelassen; falls sie Lücken sind, NaN eintragen</sentence>
  <sentence english="Empty rows or columns at the edge were left out; if they are gaps, write NaN in them.">
    Leere Zeilen oder Spalten am Rand wurden ausgelassen; falls sie Lücken sind, NaN
    eintragen.</sentence>
  <sentence english="Blank lines within the table (%zu) were taken neither for gaps nor for the start of another table.">
    Leerzeilen in der Tabelle ({1}) gelten weder als Lücken noch als Beginn einer weiteren
    Tabelle.</sentence>
  <sentence english="The %zu columns hold no regular coordinates, and were taken for a map that is %zu points wide.">
    Die {1} Spalten enthalten keine regelmäßigen Koordinaten und wurden als Topografie von {2}
    Punkten Breite gelesen.</sentence>
  <sentence english="Columns %zu and %zu form a grid, so column %zu of %zu was taken for the heights.">
    Die Spalten {1} und {2} bilden ein Raster, daher wurde Spalte {3} von {4} als Höhe
    gelesen.</sentence>
  <sentence english="The list lacks %zu of the %zu points of its grid; they were taken as not measured.">
    Der Liste fehlen {1} der {2} Punkte ihres Rasters; sie gelten als nicht gemessen.</sentence>
  <sentence english="The first %s steps evenly, unlike the rest, and was taken for coordinates.">
    Die erste {1} schreitet anders als die übrigen gleichmäßig fort und wurde als Koordinaten
    gelesen.</sentence>
  <sentence english="row">Zeile</sentence>
  <sentence english="column">Spalte</sentence>
  <sentence english="The first row and column step evenly, unlike the rest, and were taken for coordinates.">
    Die erste Zeile und Spalte schreiten anders als die übrigen gleichmäßig fort und wurden als
    Koordinaten gelesen.</sentence>
  <sentence english="The header states a spacing of %s, but the coordinates step by %s, which was used.">
    Der Dateikopf nennt einen Punktabstand von {1}, verwendet wurde aber der Schritt der Koordinaten
    von {2}.</sentence>
  <sentence english="The coordinates step by %g and %g, which is not the ratio of the spacings used, %s and %s.">
    Die Koordinaten schreiten um {1} und {2} fort, was nicht dem Verhältnis der verwendeten
    Punktabstände {3} und {4} entspricht.</sentence>
  <sentence english="decimal comma">Dezimalkomma</sentence>
  <sentence english="decimal point">Dezimalpunkt</sentence>
  <sentence english="no decimal mark">ohne Dezimalzeichen</sentence>
  <sentence english="the coordinates">den Koordinaten</sentence>
  <sentence english="the header">dem Dateikopf</sentence>
  <sentence english="Values of 1e30 or more were taken as not measured: %zu.">
    Werte ab 1e30 gelten als nicht gemessen: {1}.</sentence>
  <sentence english="The table ends before line %zu (&quot;%s&quot;); the rest was not read.">
    Die Tabelle endet vor Zeile {1} („{2=}“); der Rest wurde nicht gelesen.</sentence>
  <sentence english="The workbook names no known kind of profile (&quot;%.40s&quot;), so it was taken as unfiltered; check that it is.">
    Die Arbeitsmappe nennt keine bekannte Profilart („{1=}“), daher wurde das Profil als ungefiltert
    behandelt; das ist zu prüfen.</sentence>
  <sentence english="The workbook's texts are in inches, so x was read in inches and the heights in µin.">
    Die Texte der Arbeitsmappe sind in Zoll, daher wurden x in Zoll und die Höhen in µin
    gelesen.</sentence>
  <sentence english="The file states no unit, so its width was read in the unit of its heights, as %s; --xy-unit or --spacing overrides that.">
    Die Datei nennt keine Einheit, daher wurde ihre Breite in der Einheit ihrer Höhen gelesen, als
    {1}; --xy-unit oder --spacing hat Vorrang.</sentence>
  <sentence english="The file states x and y in units of %s; --xy-unit made that %s.">
    Die Datei nennt x und y in Einheiten von {1}; --xy-unit hat daraus {2} gemacht.</sentence>
  <sentence english="--xy-unit has no effect, since %s.">
    --xy-unit ist wirkungslos, da {1}.</sentence>
  <sentence english="--spacing is given">--spacing angegeben ist</sentence>
  <sentence english="the file's format fixes that unit">
    das Dateiformat diese Einheit festlegt</sentence>
  <sentence english="--grid has no effect, since the file is no table of a profile's x and z.">
    --grid ist wirkungslos, da die Datei keine Tabelle von x und z eines Profils ist.</sentence>
  <sentence english="The first height, %.15g, equals the step or the length; if it is one, start its line with &quot;# &quot;.">
    Die erste Höhe, {1}, gleicht dem Schritt oder der Länge; ist sie eines davon, ihre Zeile mit "#
    " beginnen.</sentence>
  <sentence english="Text: the count from line %zu agrees with the table; %s passed over">
    Text: die Anzahl aus Zeile {1} stimmt mit der Tabelle überein; {2} übergangen</sentence>
  <sentence english="1 number">1 Zahl</sentence>
  <sentence english="%zu numbers">{1} Zahlen</sentence>
  <sentence english="The number %.9g beside the count was taken for the %s, which gives a spacing of %s.">
    Die Zahl {1} neben der Anzahl wurde als {2} gelesen, was einen Punktabstand von {3}
    ergibt.</sentence>
  <sentence english="length from the first point to the last">
    Länge vom ersten bis zum letzten Punkt</sentence>
  <sentence english="In the file, %s %s far out of character with the rest, as a count or a coordinate would be.">
    In der Datei {2} {1} ganz anders als der Rest, wie es eine Anzahl oder eine Koordinate
    wäre.</sentence>
  <sentence english="is">ist</sentence>
  <sentence english="are">sind</sentence>
  <sentence english="The file may be cut short: the stated height of %s is spread over %s, where square pixels would take %.0f. If it is whole, put &quot;# Rows: %zu&quot; above them.">
    Die Datei ist womöglich abgeschnitten: Die angegebene Höhe von {1} verteilt sich auf {2}, wo
    quadratische Pixel {3} bräuchten. Ist sie vollständig, "# Rows: {4}" darüber setzen.</sentence>
  <sentence english="The file may be cut short: its header states a %s of %s, but the points cover %s.">
    Die Datei ist womöglich abgeschnitten: Ihr Kopf nennt als {1} {2}, die Punkte überdecken aber
    {3}.</sentence>
  <sentence english="The value %.10g%s, far from all others, %s taken as not measured at %s.">
    Der Wert {1}{2}, weit von allen anderen, {3} als nicht gemessen behandelt ({4}).</sentence>
  <sentence english=" and codes like it">und ähnliche Codes</sentence>
  <sentence english="were">wurden</sentence>
  <sentence english="was">wurde</sentence>
  <sentence english="Text: %s%s%s from line %zu, separated by %s, %s; spacing from %s%s; heights in units of %s from %s">
    Text: {1}{2}{3} ab Zeile {4}, getrennt durch {5}, {6}; Punktabstand aus {7}{8}; Höhen in
    Einheiten von {9} aus {10}</sentence>
  <sentence english=" and --xy-unit">und --xy-unit</sentence>
  <sentence english="At %zu of %zu points, x lies up to %.2g steps off the mean step. The heights were read as they are stored; --grid auto interpolates them instead.">
    Bei {1} von {2} Punkten weicht x um bis zu {3} Schritte vom mittleren Schritt ab. Die Höhen
    wurden wie gespeichert gelesen; --grid auto interpoliert sie stattdessen.</sentence>
  <sentence english="Grid: %zu points resampled at %s by linear interpolation, not across gaps">
    Raster: {1} Punkte durch lineare Interpolation im Abstand von {2} neu abgetastet, nicht über
    Lücken hinweg</sentence>
  <sentence english="The profile was resampled at %s; its own points mostly step by %s. Interpolation smooths, so peaks and slopes come out lower.">
    Das Profil wurde im Abstand von {1} neu abgetastet; seine eigenen Punkte liegen meist {2}
    auseinander. Interpolation glättet, daher fallen Spitzen und Steigungen kleiner aus.</sentence>

  <!-- src/map -->
  <sentence english="Missing value: %s with a height of %s taken as not measured">
    Fehlwert: {1} mit einer Höhe von {2} als nicht gemessen behandelt</sentence>
  <sentence english="%zu infinite height%s taken as not measured.">
    Unendliche Höhen ({1}) gelten als nicht gemessen.</sentence>
  <sentence english="beyond a metre">über einen Meter</sentence>
  <sentence english="less than a picometre apart">weniger als einen Pikometer auseinander</sentence>
  <sentence english="over ten times the field's size">über das Zehnfache der Feldgröße</sentence>
  <sentence english="The heights are implausible: they run from %s to %s, %s. Check their unit and how gaps are marked.">
    Die Höhen sind unplausibel: Sie reichen von {1} bis {2}, {3}. Ihre Einheit und die Kennzeichnung
    der Lücken sind zu prüfen.</sentence>

  <!-- src/pipeline -->
  <sentence english="--section has no effect, since the input is a profile.">
    --section ist wirkungslos, da die Eingabe ein Profil ist.</sentence>
  <sentence english="%.1f %% of the points are missing.">{1} % der Punkte fehlen.</sentence>
  <sentence english="--sections has no effect on a map; --section takes a profile.">
    --sections ist bei einer Topografie wirkungslos; --section entnimmt ein Profil.</sentence>
  <sentence english="give the callout a band, or --accept %s">
    die Zeichnungsangabe um ein Übertragungsband ergänzen, oder --accept {1=}</sentence>
  <sentence english="choose --%s, or --accept %s">--{1=} wählen, oder --accept {2=}</sentence>
  <sentence english="see the warning, or --accept %s">
    siehe die Warnung, oder --accept {1=}</sentence>
  <sentence english="is undecided">unentschieden</sentence>
  <sentence english="the deciding profile">das entscheidende Profil</sentence>
  <sentence english="with %.200s %s is %s, which %s; %s">
    mit {1=} ergibt {2} {3} und ist damit {4}; {5}</sentence>
  <sentence english="%s may be %s, which %s; %s">
    {1} kann {2} ergeben und wäre damit {3}; {4}</sentence>
  <sentence english="%s%zu of %s">{1}{2} der {3}</sentence>
  <sentence english=" and ">und</sentence>
  <sentence english="1 hill">1 Hügel</sentence>
  <sentence english="%zu hills">{1} Hügel</sentence>
  <sentence english="1 dale">1 Tal</sentence>
  <sentence english="%zu dales">{1} Täler</sentence>
  <sentence english=" With %s, %.80s is %s%s%s.">Mit {1=} ist {2=} = {3}{4}{5}.</sentence>
  <sentence english=" and not ">statt</sentence>
  <sentence english="peaks and pits">Spitzen und Senken</sentence>
  <sentence english="Left out at the border, though their %s lie inside the field: %s.">
    Am Rand ausgelassen, obwohl ihre {1} im Feld liegen: {2}.</sentence>
  <sentence english="Features that lie inside the field but reach its border were left out.">
    Merkmale, die im Feld liegen, aber seinen Rand erreichen, wurden ausgelassen.</sentence>
  <sentence english="%.80s has no value, since %.120s.">{1=} hat keinen Wert: {2}.</sentence>
  <sentence english="; try %s">; zu versuchen ist {1=}</sentence>
  <sentence english="callout '%s'">Zeichnungsangabe „{1=}“</sentence>
  <sentence english="--%s has no effect on a callout, which sets its own band and lengths, as in -0,8/Ra3 1,6.">
    --{1=} ist bei einer Zeichnungsangabe wirkungslos, die Band und Strecken selbst festlegt, wie in
    -0,8/Ra3 1,6.</sentence>
  <sentence english="with which it asks for another again">
    womit sie wieder eine andere verlangt</sentence>
  <sentence english="for which the profile is too short">wofür das Profil zu kurz ist</sentence>
  <sentence english="for which the spacing is too wide">
    wofür der Punktabstand zu groß ist</sentence>
  <sentence english="With the cut-off of %s, %s is %s. For that, %s asks for %s, %s.">
    Bei der Grenzwellenlänge {1} ist {2=} = {3}. Dafür verlangt {4=} jedoch {5}, {6}.</sentence>
  <sentence english="Two cut-offs fit the table of %s: %s, which was used, with %s %s, and %s with %s %s.">
    Zwei Grenzwellenlängen passen zur Tabelle der {1=}: die verwendete von {2} mit {3=} {4} und die
    von {5} mit {6=} {7}.</sentence>
  <sentence english="The cut-off of %s follows from the callout's value; for the measured profile, %s gives %s.">
    Die Grenzwellenlänge von {1} folgt aus dem Wert der Zeichnungsangabe; für das gemessene Profil
    ergibt {2=} dagegen {3}.</sentence>
  <sentence english="The cut-off of %s was chosen for another profile; for this one, %s gives %s.">
    Die Grenzwellenlänge von {1} wurde für ein anderes Profil gewählt; für dieses ergibt {2=}
    dagegen {3}.</sentence>
  <sentence english="Cut-off: %s by the table of %s, for the %s %s of %s%s">
    Grenzwellenlänge: {1} nach der Tabelle der {2=} ({3}), für {4=} = {5}{6}</sentence>
  <sentence english="periodic profile's">periodisches Profil</sentence>
  <sentence english="measured">gemessen</sentence>
  <sentence english="limit">Grenzwert</sentence>
  <sentence english="; the limit does not choose it">; der Grenzwert bestimmt sie nicht</sentence>
  <sentence english="The profile holds only %.0f of the %zu sections of the setting class.">
    Das Profil enthält nur {1} der {2} Abschnitte der Einstellklasse.</sentence>
  <sentence english="The profile of %s is too short for %s of %s.">
    Das Profil von {1} ist zu kurz für {2} von {3}.</sentence>
  <sentence english="the run-in beside one sampling length">
    die Vorlaufstrecke neben einer Einzelmessstrecke</sentence>
  <sentence english="one sampling length">eine Einzelmessstrecke</sentence>
  <sentence english="The profile holds only %.0f of %zu sampling lengths of %s%s.">
    Das Profil enthält nur {1} von {2} Einzelmessstrecken zu {3}{4}.</sentence>
  <sentence english=" beside the filter's run-in">neben der Vorlaufstrecke des Filters</sentence>
  <sentence english="Evaluation length: %s%s, in %zu section%s of %s">
    Messstrecke: {1}{2}, in Abschnitten: {3} × {5}</sentence>
  <sentence english="the middle ">die mittleren</sentence>
  <sentence english="Evaluation length: %s from %s on, with %zu sampling length%s of %s">
    Messstrecke: {1} ab {2}, in Einzelmessstrecken: {3} × {5}</sentence>
  <sentence english="Standard: %s; Ra, Rq, Rz and their kin are means over the sampling lengths">
    Norm: {1=}; Ra, Rq, Rz und verwandte Kenngrößen sind Mittelwerte über die
    Einzelmessstrecken</sentence>
  <sentence english="Standard: %s; Rz is a mean over the sampling lengths, Ra and Rq are taken once">
    Norm: {1=}; Rz ist ein Mittelwert über die Einzelmessstrecken, Ra und Rq werden über die ganze
    Messstrecke bestimmt</sentence>
  <sentence english="Travel: %s before and %s after the evaluation length serve only the filters">
    Taststrecke: {1} vor und {2} nach der Messstrecke dienen nur den Filtern</sentence>
  <sentence english="The limit of %s is implausible for %.80s, which is %s here; its unit may be wrong.">
    Der Grenzwert von {1} ist für {2=} unplausibel, das hier {3} beträgt; seine Einheit kann falsch
    sein.</sentence>
  <sentence english="%.4g° is also %.4g°">{1}° ist auch {2}°</sentence>
  <sentence english="Simple acceptance ignores the uncertainty stated with a limit; --decision-rule guard-band uses it.">
    Die einfache Annahme übergeht die beim Grenzwert angegebene Unsicherheit; --decision-rule
    guard-band verwendet sie.</sentence>
  <sentence english="guard bands need an uncertainty%s add ', U=VALUE' to the limit">
    Sicherheitsabstände brauchen eine Unsicherheit{1} dem Grenzwert ', U=WERT' anfügen</sentence>
  <sentence english=", and the trials gave none;">, und die Versuche ergaben keine;</sentence>
  <sentence english="; set --uncertainty, or">; --uncertainty setzen oder</sentence>
  <sentence english="Of the points that are evaluated, %.1f %% are missing.">
    Von den ausgewerteten Punkten fehlen {1} %.</sentence>
  <sentence english="%s %% of the points are missing, and --max-missing allows %s %%">
    {1} % der Punkte fehlen, und --max-missing erlaubt {2} %</sentence>
  <sentence english="its median">ihres Medians</sentence>
  <sentence english="its median difference from the one before">
    ihrer mittleren Differenz (Median) zur vorigen</sentence>
  <sentence english="its robust straight line">ihrer robusten Geraden</sentence>
  <sentence english="Alignment: each %s less %s; any lay or waviness whose crests run along the %ss is removed too">
    Ausrichtung: jede {1} abzüglich {2}; Rillen oder Wellen, deren Kämme entlang der {3} laufen,
    werden mit entfernt</sentence>
  <sentence english="Form masks cover all of %s, which cannot be aligned.">
    Formmasken verhindern die Ausrichtung, wo sie alles bedecken: {1}.</sentence>
  <sentence english="A profile has no rows or columns to align.">
    Ein Profil hat keine Zeilen oder Spalten, die sich ausrichten ließen.</sentence>
  <sentence english="Form mask %zu: %zu points %s a %s left out of the fit">
    Formmaske {1} ({4}): {2} Punkte {3} von der Einpassung ausgeschlossen</sentence>
  <sentence english="Form mask %zu covers no measured point.">
    Formmaske {1} bedeckt keinen gemessenen Punkt.</sentence>
  <sentence english="Check: rules P0 to P8 hold, and every line reaches its peak or pit">
    Prüfung: die Regeln P0 bis P8 gelten, und jede Linie erreicht ihre Spitze oder Senke</sentence>
  <sentence english="Network: %s, closed by the virtual pit; %s, %s and %s">
    Netz: {1}, durch die virtuelle Senke geschlossen; {2}, {3} und {4}</sentence>
  <sentence english="1 peak">1 Spitze</sentence>
  <sentence english="%zu peaks">{1} Spitzen</sentence>
  <sentence english="1 pit">1 Senke</sentence>
  <sentence english="%zu pits">{1} Senken</sentence>
  <sentence english="1 pass">1 Sattelpunkt</sentence>
  <sentence english="%zu passes">{1} Sattelpunkte</sentence>
  <sentence english="Missing points cut the field into %zu islands, which virtual passes join.">
    Fehlende Punkte teilen das Feld in {1} Inseln, die virtuelle Sattelpunkte verbinden.</sentence>
  <sentence english="The surface is flat; only the order of the points gives it a peak.">
    Die Oberfläche ist eben; nur die Reihenfolge der Punkte gibt ihr eine Spitze.</sentence>
  <sentence english="A network is always closed by the virtual pit, whatever --border says.">
    Ein Netz wird immer durch die virtuelle Senke geschlossen, gleich was --border sagt.</sentence>
  <sentence english="Gaps: %zu of the %zu profiles left out, being mostly missing or masked">
    Lücken: {1} der {2} Profile ausgelassen, da sie überwiegend fehlen oder maskiert sind</sentence>
  <sentence english="Profiles: each is processed by itself, and a value is their mean; the steps below and any curves are those of profile %zu">
    Profile: jedes wird für sich verarbeitet, und ein Wert ist ihr Mittelwert; die folgenden
    Schritte und alle Kurven gehören zu Profil {1}</sentence>
  <sentence english="The map is too short: %s of each profile is evaluated, where %s of %s should be.">
    Die Topografie ist zu kurz: Von jedem Profil werden {1} ausgewertet, verlangt sind {2} zu
    {3}.</sentence>
  <sentence english="1 cut-off">1 Grenzwellenlänge</sentence>
  <sentence english="%zu cut-offs">{1} Grenzwellenlängen</sentence>
  <sentence english="profile %zu">Profil {1}</sentence>
  <sentence english="--%s overrides the setting class, which has %s.">
    --{1=} hat Vorrang vor der Einstellklasse, die {2} vorsieht.</sentence>
  <sentence english="The spacing of %s is above the %s that setting class Sc%d allows.">
    Der Punktabstand von {1} liegt über den {2}, die die Einstellklasse Sc{3} erlaubt.</sentence>
  <sentence english="Cut-off: %s, as the instrument was set">
    Grenzwellenlänge: {1}, wie am Gerät eingestellt</sentence>
  <sentence english="The instrument's S-filter of %s has removed more than the %s asked for.">
    Das S-Filter des Geräts von {1} hat mehr entfernt als das verlangte von {2}.</sentence>
  <sentence english="The instrument has filtered the profile at %s, not at the %s asked for; %s.">
    Das Gerät hat das Profil mit {1} gefiltert, nicht wie verlangt mit {2}; {3}.</sentence>
  <sentence english="it was filtered a second time">es wurde ein zweites Mal gefiltert</sentence>
  <sentence english="that cannot be undone">das lässt sich nicht rückgängig machen</sentence>
  <sentence english="The instrument has filtered the profile at a cut-off that the file does not state. It has waves longer than %s, so it was filtered a second time.">
    Das Gerät hat das Profil mit einer Grenzwellenlänge gefiltert, die die Datei nicht nennt. Es
    enthält Wellen über {1} und wurde daher ein zweites Mal gefiltert.</sentence>
  <sentence english="The instrument has filtered the profile at a cut-off that the file does not state. That was taken to be the %s asked for.">
    Das Gerät hat das Profil mit einer Grenzwellenlänge gefiltert, die die Datei nicht nennt.
    Angenommen wurde die verlangte von {1}.</sentence>
  <sentence english="The instrument has filtered the profile, so --l-filter-type was not applied.">
    Das Gerät hat das Profil gefiltert, daher wurde --l-filter-type nicht angewendet.</sentence>
  <sentence english="not stated">nicht angegeben</sentence>
  <sentence english="Profile: primary, as the instrument filtered it; S-filter %s">
    Profil: Primärprofil, wie vom Gerät gefiltert; S-Filter {1}</sentence>
  <sentence english="Profile: %s, as the instrument filtered it; S-filter %s, cut-off %s">
    Profil: {1}, wie vom Gerät gefiltert; S-Filter {2}, Grenzwellenlänge {3}</sentence>
  <sentence english="roughness">Rauheit</sentence>
  <sentence english="waviness">Welligkeit</sentence>
  <sentence english="The map is too short: its %s hold no wave of the %s that the callout includes.">
    Die Topografie ist zu kurz: Ihre {1} enthalten keine Welle von {2}, wie sie die Zeichnungsangabe
    einschließt.</sentence>
  <sentence english="--element-rule has no effect on a map; --section takes a profile.">
    --element-rule ist bei einer Topografie wirkungslos; --section entnimmt ein Profil.</sentence>
  <sentence english="--standard has no effect on a map; --section takes a profile.">
    --standard ist bei einer Topografie wirkungslos; --section entnimmt ein Profil.</sentence>
  <sentence english="the parameter has no single value">
    die Kenngröße hat keinen Einzelwert</sentence>
  <sentence english="the parameter is undefined in more than 5 % of the trials">
    die Kenngröße ist in mehr als 5 % der Versuche nicht definiert</sentence>
  <sentence english="%s is undefined in %zu of %zu trials, so %s.">
    {1=} ist in {2} von {3} Versuchen nicht definiert, daher {4}.</sentence>
  <sentence english="it has no uncertainty">hat die Kenngröße keine Unsicherheit</sentence>
  <sentence english="its uncertainty is that of the rest">
    stammt die Unsicherheit aus den übrigen</sentence>
  <sentence english="with the calibrated spectrum">mit dem kalibrierten Spektrum</sentence>
  <sentence english="neighbours correlated by %.2f in x, %.2f in y">
    Nachbarn korreliert mit {1} in x und {2} in y</sentence>
  <sentence english="Uncertainty: %zu Monte Carlo trials, seed %zu; noise of Sq %s (%s); scales uncertain by %.3g %% in x, %.3g %% in y and %.3g %% in z">
    Unsicherheit: {1} Monte-Carlo-Versuche, Startwert {2}; Rauschen mit Sq {3} ({4}); Maßstäbe
    unsicher um {5} % in x, {6} % in y und {7} % in z</sentence>
  <sentence english="Bias from noise: extrapolated from the trials and from %zu more with %d times the noise's variance added">
    Systematische Abweichung durch Rauschen: extrapoliert aus den Versuchen und aus {1} weiteren mit
    der {2}-fachen Varianz des Rauschens</sentence>
  <sentence english="The uncertainties leave out noise; see --noise-sq.">
    Die Unsicherheiten enthalten das Rauschen nicht; siehe --noise-sq.</sentence>
  <sentence english="The uncertainties leave out the height scale; see --height-uncertainty.">
    Die Unsicherheiten enthalten den Höhenmaßstab nicht; siehe --height-uncertainty.</sentence>
  <sentence english="The uncertainties leave out the lateral scale; see --lateral-uncertainty.">
    Die Unsicherheiten enthalten den lateralen Maßstab nicht; siehe
    --lateral-uncertainty.</sentence>
  <sentence english="The least height of an imperfection, %s, was taken from the %s.">
    Die Mindesthöhe einer Unvollkommenheit, {1}, stammt aus der {2}.</sentence>
  <sentence english="texture. That is far from Gaussian, as on a honed or porous surface, so its own grooves or pores may count, or hide an imperfection">
    Textur. Diese ist bei Weitem nicht normalverteilt, wie bei einer gehonten oder porösen
    Oberfläche, sodass ihre eigenen Riefen oder Poren mitzählen oder eine Unvollkommenheit verdecken
    können</sentence>
  <sentence english="texture, and something on the surface lies close to it">
    Textur, und etwas auf der Oberfläche kommt ihr nahe</sentence>
  <sentence english="Patches were not measured within %s, such as %zu of the %zu points of number %zu. They were filled smoothly, so depths and volumes may be greater.">
    Nicht gemessene Flecken betreffen {1}, etwa {2} der {3} Punkte von Nummer {4}. Sie wurden glatt
    gefüllt, Tiefen und Volumen können also größer sein.</sentence>
  <sentence english="1 imperfection">1 Unvollkommenheit</sentence>
  <sentence english="%zu imperfections">{1} Unvollkommenheiten</sentence>
  <sentence english="Imperfections that are too steep to measure may lie in %s of missing points, which did not count. The largest is %s long, at x = %s, y = %s.">
    Wo Punkte fehlen ({1}), können Unvollkommenheiten liegen, die zum Messen zu steil sind und nicht
    gezählt wurden. Das größte Loch ist {2} lang, bei x = {3}, y = {4}.</sentence>
  <sentence english="1 hole">1 Loch</sentence>
  <sentence english="%zu holes">{1} Löcher</sentence>
  <sentence english="measure a field with more sound surface, or limit Vvv or Svk instead">ein Feld mit mehr unversehrter Oberfläche messen oder stattdessen Vvv oder Svk tolerieren</sentence>
  <sentence english="Scratches: %zu lines with many like them are taken as the lay; a least height counts them too">Kratzer: {1} Linien mit vielen gleichartigen gelten als Rillenbild; mit einer Mindesthöhe zählen auch sie</sentence>
  <sentence english="Scratches: a line that stands out from its like counts at any depth">Kratzer: Eine Linie, die sich von ihresgleichen abhebt, zählt bei jeder Tiefe</sentence>
  <sentence english="Much of the field lies on a level beside the reference, as where pores cover a third of it. Imperfections may be missed, or read too small.">Ein großer Teil des Messfelds liegt auf einer Höhe neben der Bezugsfläche, wie wenn Poren ein Drittel davon bedecken. Unvollkommenheiten können übersehen oder zu klein gemessen werden.</sentence>
  <sentence english="a window cannot be negative">ein Fenster kann nicht negativ sein</sentence>
  <sentence english="Curvature at %s: of quadratics fitted to %zu × %zu points">Krümmung bei {1}: aus Flächen zweiten Grades, eingepasst in {2} × {3} Punkte</sentence>
  <sentence english="Steps part the field into %zu terraces, which were not taken for imperfections. A band along each step was not searched.">
    Stufen teilen das Feld in {1} Terrassen, die nicht als Unvollkommenheiten gelten. Ein Streifen
    entlang jeder Stufe wurde nicht abgesucht.</sentence>
  <sentence english="%sthe %s left out">{1=}Ausschluss von „{2}“</sentence>
  <sentence english="odd edge">auffälliger Rand</sentence>
  <sentence english="stray points">Streupunkte</sentence>

  <!-- src/pruning -->
  <sentence english="Detail (not ISO): %zu peaks and pits restored from x = %s, y = %s to x = %s, y = %s, and %zu more that they depend on">
    Detail (nicht nach ISO): {1} Spitzen und Senken von x = {2}, y = {3} bis x = {4}, y = {5}
    wiederhergestellt, dazu {6} weitere, von denen sie abhängen</sentence>
  <sentence english="The number of %s depends strongly on the threshold: 10 %% lower leaves %zu and 10 %% higher %zu, against %u. 'hilldale curve' shows the whole range.">
    Die Zahl der {1} hängt stark von der Schwelle ab: 10 % weniger lassen {2} übrig und 10 % mehr
    {3}, gegenüber {4}. 'hilldale curve' zeigt den ganzen Bereich.</sentence>
  <sentence english="A spike at x = %s, y = %s makes %.0f %% of Sz, and so sets the threshold; without such spikes %s and %s would remain.">
    Ein Ausreißer bei x = {1}, y = {2} macht {3} % von Sz aus und bestimmt damit die Schwelle; ohne
    solche Ausreißer blieben {4} und {5}.</sentence>
  <sentence english="%.0f %% of the %s are only a few points wide, so noise may decide their number.">
    {1} % der {2} sind nur wenige Punkte breit, sodass Rauschen ihre Zahl bestimmen kann.</sentence>
  <sentence english="least weight">kleinstes Gewicht</sentence>
  <sentence english="greatest weight">größtes Gewicht</sentence>
  <sentence english="summed weight">Summe der Gewichte</sentence>
  <sentence english="longest edge">längste Kante</sentence>
  <sentence english="steepest edge">steilste Kante</sentence>
  <sentence english="switched off">ausgeschaltet</sentence>
  <sentence english="to a count of %.0f">auf eine Anzahl von {1}</sentence>
  <sentence english="at %g %% of %s (%s)">bei {1} % von {2} ({3})</sentence>
  <sentence english="the greatest">dem Größtwert</sentence>
  <sentence english="at %s">bei {1}</sentence>
  <sentence english="Wolf pruning %s: %s and %s remain">
    Wolf-Beschneidung {1}: es bleiben {2} und {3}</sentence>
  <sentence english="Contraction by %s (not ISO) %s: %s and %s remain">
    Kontraktion ({1}, nicht nach ISO) {2}: es bleiben {3} und {4}</sentence>
  <sentence english="Features were ranked by their %s, which is not ISO 25178's Wolf pruning.">
    Die Merkmale wurden anders geordnet ({1}) als bei der Wolf-Beschneidung der ISO
    25178.</sentence>
  <sentence english="The surface has only %u %s, fewer than the count asked for.">
    Die Oberfläche hat nur {1} {2}, weniger als die verlangte Anzahl.</sentence>
  <sentence english="%u %s remain, more than the count asked for: missing points or craters keep them apart.">
    Es bleiben {1} {2}, mehr als die verlangte Anzahl: Fehlende Punkte oder Krater halten sie
    getrennt.</sentence>
  <sentence english="Missing points cut the field into %u islands, and each counts as at least one hill, even a stray point. --border drop or --mask leaves them out.">
    Fehlende Punkte teilen das Feld in {1} Inseln, und jede zählt als mindestens ein Hügel, auch ein
    Streupunkt. --border drop oder --mask schließt sie aus.</sentence>
  <sentence english="Removed by choice (not ISO): the %s at x = %s, y = %s, %s from the place given">
    Auf Wunsch entfernt (nicht nach ISO): die {1} bei x = {2}, y = {3}, {4} von der angegebenen
    Stelle entfernt</sentence>
  <sentence english="A feature was removed by choice, which is not ISO 25178's Wolf pruning. Its heights still count in Sz and all field parameters.">
    Ein Merkmal wurde auf Wunsch entfernt, was nicht die Wolf-Beschneidung der ISO 25178 ist. Seine
    Höhen zählen weiter in Sz und allen Feldkenngrößen.</sentence>
  <sentence english="it has no neighbour to join">
    es hat keinen Nachbarn, in dem es aufgehen könnte</sentence>
  <sentence english="it has no neighbour to join, or it surrounds a feature that must be removed first">
    es hat keinen Nachbarn, in dem es aufgehen könnte, oder es umschließt ein Merkmal, das zuerst
    entfernt werden muss</sentence>

  <!-- src/quality -->
  <sentence english="it cannot judge %zu of %zu parts, so the statistics and Q-DAS leave it out">
    {1} von {2} Teilen lassen sich damit nicht beurteilen, daher fehlt der Grenzwert in der
    Statistik und in Q-DAS</sentence>
  <sentence english="The setting %s differs between parts.">
    Die Einstellung {1=} ist nicht bei allen Teilen gleich.</sentence>
  <sentence english="The parts were analysed by different versions.">
    Die Teile wurden mit verschiedenen Versionen ausgewertet.</sentence>
  <sentence english=" (blocks)">(blockiert)</sentence>
  <sentence english="line %zu">Zeile {1}</sentence>
  <sentence english="%s has no value on %zu of %zu parts; its statistics omit them.">
    {1=} hat bei {2} von {3} Teilen keinen Wert; diese fehlen in der Statistik.</sentence>
  <sentence english="the result is no single number">das Ergebnis ist keine einzelne Zahl</sentence>
  <sentence english="the result lacks it">es fehlt im Ergebnis</sentence>
  <sentence english="The measurements have different cut-offs, so their values are not comparable; set --l-filter.">
    Die Messungen haben verschiedene Grenzwellenlängen, ihre Werte sind also nicht vergleichbar;
    --l-filter setzen.</sentence>
  <sentence english="The measurements have different S-filters, so their values are not comparable; set --s-filter.">
    Die Messungen haben verschiedene S-Filter, ihre Werte sind also nicht vergleichbar; --s-filter
    setzen.</sentence>
  <sentence english="Measurement %zu is a copy of measurement %zu, and counts again.">
    Messung {1} ist eine Kopie von Messung {2} und zählt erneut.</sentence>
  <sentence english="Measurement %zu: %s">Messung {1}: {2}</sentence>
  <sentence english="Measurement %zu">Messung {1}</sentence>
  <sentence english=", and likewise %zu more">, und ebenso {1} weitere</sentence>

  <!-- src/segment -->
  <sentence english="eight neighbours">acht Nachbarn</sentence>
  <sentence english="Guilbert's saddle-preserving mesh">
    sattelerhaltendes Netz nach Guilbert</sentence>
  <sentence english="mesh of steepest diagonals">Netz der steilsten Diagonalen</sentence>
  <sentence english="Several %s share the Wolf height at which the count is reached; their order in the map decided which remain.">
    Mehrere {1} haben die Wolf-Höhe, bei der die Anzahl erreicht wird; ihre Reihenfolge in der
    Topografie hat entschieden, welche bleiben.</sentence>
  <sentence english="dales">Täler</sentence>
  <sentence english="hills">Hügel</sentence>

  <!-- Softgauges of imperfections, steps and grooves -->
  <sentence english="An area is a count of 10,000 or more points.">
    Eine Fläche ist eine Anzahl von 10 000 oder mehr Punkten.</sentence>
  <sentence english="An extent is known to a spacing, of 60 µm or more.">
    Eine Ausdehnung von 60 µm oder mehr ist auf einen Punktabstand genau bekannt.</sentence>
  <sentence english="A point lies at each apex; this allows for the fit.">
    Auf jedem Scheitel liegt ein Punkt; dies lässt Raum für die Einpassung.</sentence>
  <sentence english="The formula is for the continuous paraboloids.">
    Die Formel gilt für die stetigen Paraboloide.</sentence>
  <sentence english="Two recessions and a raising on a plane, each an elliptic paraboloid. Without texture, a rim lies at a hundredth of the height, and the highest peak round it lies in the plane.">
    Zwei Vertiefungen und ein Buckel auf einer Ebene, jeweils ein elliptisches Paraboloid. Ohne
    Textur liegt ein Rand bei einem Hundertstel der Höhe, und die höchste Spitze ringsum liegt in
    der Ebene.</sentence>
  <sentence english="Across the grid, a wall of two spacings is averaged in strips of one.">
    Schräg zum Raster wird eine Flanke von zwei Punktabständen in Streifen von einem
    gemittelt.</sentence>
  <sentence english="Each direction is the centroid of a peak that the window widens to some degrees.">
    Jede Richtung ist der Schwerpunkt eines Maximums, das das Fenster auf einige Grad
    verbreitert.</sentence>
  <sentence english="A flat groove, a quarter of the chord wide, crossed at 20° on a tilted plane.">
    Eine flache Rille, ein Viertel der Sehne breit, unter 20° auf einer geneigten Ebene.</sentence>
  <sentence english="A flat groove, a quarter of a tilted profile wide.">
    Eine flache Rille, ein Viertel eines geneigten Profils breit.</sentence>
  <sentence english="Two unequal waves, whose troughs run at 30° and -20° to x.">
    Zwei ungleiche Wellen, deren Täler unter 30° und -20° zu x verlaufen.</sentence>

  <!-- src/texture -->
  <sentence english="a profile has no directions">ein Profil hat keine Richtungen</sentence>
  <sentence english="no whole element is high and wide enough, and within a sampling length; see --element-rule">
    kein ganzes Profilelement ist hoch und breit genug und liegt in einer Einzelmessstrecke; siehe
    --element-rule</sentence>
  <sentence english="the profile has no whole element of a hill and a dale">
    das Profil hat kein ganzes Profilelement aus Hügel und Tal</sentence>
  <sentence english="RPc: the inverse of Rsm">RPc: der Kehrwert von Rsm</sentence>
  <sentence english="mean spacing of the elements">
    mittlere Rillenbreite der Profilelemente</sentence>
  <sentence english="mean height of the elements">mittlere Höhe der Profilelemente</sentence>
  <sentence english="peak count">Spitzenzahl</sentence>
  <sentence english="high spot count above height c">Zahl der Erhebungen über der Höhe c</sentence>
  <sentence english="Profile section and element parameters">
    Abschnitts- und Elementkenngrößen des Profils</sentence>
  <sentence english="the measured points enclose no area">
    die gemessenen Punkte umschließen keine Fläche</sentence>
  <sentence english="--mesh eight has no passes and lines; use --mesh steepest">
    --mesh eight hat keine Sattelpunkte und Linien; --mesh steepest verwenden</sentence>
  <sentence english="Feature strings">Merkmalsangaben</sentence>
  <sentence english="ridge line">Kammlinie</sentence>
  <sentence english="course line">Tallinie</sentence>
  <sentence english="A feature string gives %s %s without a unit; it is read as %s %s.">
    Eine Merkmalsangabe nennt {1=} {2=} ohne Einheit; gelesen wird {3} {4}.</sentence>
  <sentence english="Edge in a feature string is read as Open.">
    Edge in einer Merkmalsangabe wird als Open gelesen.</sentence>
  <sentence english="%u %ss; the border rule counts %zu">{1} {2}; die Randregel zählt {3}</sentence>
  <sentence english="density of peaks">Spitzendichte</sentence>
  <sentence english="density of pits">Senkendichte</sentence>
  <sentence english="mean peak curvature">mittlere Spitzenkrümmung</sentence>
  <sentence english="mean pit curvature">mittlere Senkenkrümmung</sentence>
  <sentence english="five-point peak height">Fünf-Punkt-Spitzenhöhe</sentence>
  <sentence english="five-point pit depth">Fünf-Punkt-Senkentiefe</sentence>
  <sentence english="ten-point height">Zehn-Punkt-Höhe</sentence>
  <sentence english="number of hills">Anzahl der Hügel</sentence>
  <sentence english="number of dales">Anzahl der Täler</sentence>
  <sentence english="Feature parameters">Merkmalskenngrößen</sentence>
  <sentence english="Profile feature parameters">Merkmalskenngrößen des Profils</sentence>
  <sentence english="%s averages only %zu of five %ss.">
    {1=} mittelt nur {2} statt fünf {3}.</sentence>
  <sentence english="%s takes only %zu of %.0f %ss.">
    {1=} verwendet nur {2} statt {3} {4}.</sentence>
  <sentence english="every %s lies on the border, where curvature is unknown">
    jede {1} liegt auf dem Rand, wo die Krümmung unbekannt ist</sentence>
  <sentence english="no %s that counts has a pass to another">
    kein gezähltes Merkmal ({1}) hat einen Sattelpunkt zu einem anderen</sentence>
  <sentence english="Local heights and volumes leave out %zu %ss that missing points cut off from all others.">
    Lokale Höhen und Volumen lassen {1} {2} aus, die fehlende Punkte von allen anderen
    trennen.</sentence>
  <sentence english="a standard deviation needs more than one %s">
    eine Standardabweichung braucht mehr als ein Merkmal ({1})</sentence>
  <sentence english="the surface is flat, so it has no %s">
    die Oberfläche ist eben und hat daher kein solches Merkmal ({1})</sentence>
  <sentence english="no %s that counts is %s at that level">
    kein gezähltes Merkmal ({1}) ist auf dieser Höhe {2}</sentence>
  <sentence english="every dale drains to the border">jedes Tal entwässert zum Rand</sentence>
  <sentence english="every %s lies on the border">jedes Merkmal ({1}) liegt auf dem Rand</sentence>
  <sentence english="every %s touches the border">jedes Merkmal ({1}) berührt den Rand</sentence>
  <sentence english="Open leaves out the open %ss that touch the border; --border keep counts them.">
    Open lässt die offenen {1} aus, die den Rand berühren; --border keep zählt sie.</sentence>
  <sentence english="%s in the network closed by a virtual pit">
    {1} im durch eine virtuelle Senke geschlossenen Netz</sentence>
  <sentence english="pruning leaves no %s; try a lower threshold">
    die Beschneidung lässt kein solches Merkmal ({1}) übrig; eine niedrigere Schwelle
    versuchen</sentence>
  <sentence english="Missing points: %zu bridged by straight lines for features">
    Fehlende Punkte: {1} für die Merkmale durch Geraden überbrückt</sentence>
  <sentence english="%zu whole %ss">{1} ganze {2}</sentence>
  <sentence english="pruning leaves no whole %s in the profile">
    die Beschneidung lässt im Profil kein ganzes Merkmal ({1}) übrig</sentence>
  <sentence english="no %s is %s at that level">
    kein Merkmal ({1}) ist auf dieser Höhe {2}</sentence>
  <sentence english="a Wolf height">einer Wolf-Höhe</sentence>
  <sentence english="an area">einer Fläche</sentence>
  <sentence english="a volume">einem Volumen</sentence>
  <sentence english="a circumference">einem Umfang</sentence>
  <sentence english="a developed length">einer gestreckten Länge</sentence>
  <sentence english="a width">einer Breite</sentence>
  <sentence english="Features: pruning to a count of %zu leaves %s">
    Merkmale: nach Beschneidung auf eine Anzahl von {1} bleiben {2}</sentence>
  <sentence english="Features: pruning at %s of %s %s leaves %s">
    Merkmale: nach Beschneidung bei {1} von {2} {3} bleiben {4}</sentence>
  <sentence english="imperfections are sought on a map, not on a profile">
    Unvollkommenheiten werden auf einer Topografie gesucht, nicht auf einem Profil</sentence>
  <sentence english="the search for imperfections needs 64 measured points, and 8 a side">
    die Suche nach Unvollkommenheiten braucht 64 gemessene Punkte, und 8 je Seite</sentence>
  <sentence english="%s were not sought; set --imperfections both">
    {1} wurden nicht gesucht; --imperfections both setzen</sentence>
  <sentence english="number of imperfections">Anzahl der Unvollkommenheiten</sentence>
  <sentence english="total area of imperfections">Gesamtfläche der Unvollkommenheiten</sentence>
  <sentence english="greatest area of an imperfection">
    größte Fläche einer Unvollkommenheit</sentence>
  <sentence english="greatest length of an imperfection">
    größte Länge einer Unvollkommenheit</sentence>
  <sentence english="greatest width of an imperfection">
    größte Breite einer Unvollkommenheit</sentence>
  <sentence english="greatest depth of a recession, from the peaks round it">
    größte Tiefe einer Vertiefung, von den Spitzen ringsum aus</sentence>
  <sentence english="greatest height of a raising, above the peaks round it">
    größte Höhe eines Buckels über den Spitzen ringsum</sentence>
  <sentence english="total volume of imperfections">Gesamtvolumen der Unvollkommenheiten</sentence>
  <sentence english="Imperfection parameters">Kenngrößen der Unvollkommenheiten</sentence>
  <sentence english="--imperfections has no effect on a profile.">
    --imperfections ist bei einem Profil wirkungslos.</sentence>
  <sentence english="the surface is flat, so %cq is zero">
    die Oberfläche ist eben, daher ist {1}q null</sentence>
  <sentence english="root mean square height">quadratischer Mittelwert der Höhe</sentence>
  <sentence english="maximum peak height">größte Spitzenhöhe</sentence>
  <sentence english="maximum pit depth">größte Senkentiefe</sentence>
  <sentence english="maximum height">größte Höhe</sentence>
  <sentence english="arithmetic mean height">arithmetischer Mittelwert der Höhe</sentence>
  <sentence english="Height parameters">Höhenkenngrößen</sentence>
  <sentence english="total height">Gesamthöhe</sentence>
  <sentence english="Profile height parameters">Höhenkenngrößen des Profils</sentence>
  <sentence english="too few measured points are neighbours">
    zu wenige gemessene Punkte sind benachbart</sentence>
  <sentence english="a slope needs seven measured points in a row">
    eine Steigung braucht sieben gemessene Punkte in Folge</sentence>
  <sentence english="no measured points are neighbours">
    keine gemessenen Punkte sind benachbart</sentence>
  <sentence english="root mean square gradient">quadratischer Mittelwert der Steigung</sentence>
  <sentence english="developed interfacial area ratio">
    entwickeltes Grenzflächenverhältnis</sentence>
  <sentence english="Hybrid parameters">Hybridkenngrößen</sentence>
  <sentence english="mean absolute gradient">mittlerer Betrag der Steigung</sentence>
  <sentence english="maximum absolute gradient">größter Betrag der Steigung</sentence>
  <sentence english="developed length">gestreckte Länge</sentence>
  <sentence english="developed length ratio">Verhältnis der gestreckten Länge</sentence>
  <sentence english="Profile hybrid parameters">Hybridkenngrößen des Profils</sentence>
  <sentence english="Lay: at %.1f° from x, of strength %.2f">
    Rillenrichtung: unter {1}° zu x, Ausprägung {2}</sentence>
  <sentence english="Lay: weak or crossed, of strength %.2f about %.0f° from x; the profiles follow the greatest roughness">
    Rillenrichtung: schwach oder gekreuzt, Ausprägung {1} um {2}° zu x; die Profile folgen der
    größten Rauheit</sentence>
  <sentence english="Lay: none, at a strength of %.2f; the profiles follow the %s">
    Rillenrichtung: keine, Ausprägung {1}; die Profile folgen {2}</sentence>
  <sentence english="lines of the scan">den Abtastlinien</sentence>
  <sentence english="longer side">der längeren Seite</sentence>
  <sentence english=", %s apart">, im Abstand von {1}</sentence>
  <sentence english="Section: %s of %s at %.1f° from x%s; %s, at a spacing of %s">
    Schnitt: {1} von {2} unter {3}° zu x{4}; {5}, bei einem Punktabstand von {6}</sentence>
  <sentence english="1 profile">1 Profil</sentence>
  <sentence english="%zu profiles">{1} Profile</sentence>
  <sentence english="along rows">entlang der Zeilen</sentence>
  <sentence english="along columns">entlang der Spalten</sentence>
  <sentence english="interpolated without smoothing">ohne Glättung interpoliert</sentence>
  <sentence english="%s(%s) counts from the mean line, but older drawings count down from the highest peak. Write %s(%s,0%%) for that, or else %s(%s,mean).">
    {1=}({2=}) zählt von der Mittellinie, ältere Zeichnungen zählen aber von der höchsten Spitze
    abwärts. Dafür {3=}({4=},0%) schreiben, sonst {5=}({6=},mean).</sentence>
  <sentence english="Rk family: after the double Gaussian filter (ISO 13565-1), over %s from %s on">
    Rk-Kenngrößen: nach dem Doppel-Gaußfilter (ISO 13565-1), über {1} ab {2}</sentence>
  <sentence english="the core needs three measured points">
    der Kern braucht drei gemessene Punkte</sentence>
  <sentence english="the surface is flat, so it has no hills or dales">
    die Oberfläche ist eben und hat daher keine Hügel oder Täler</sentence>
  <sentence english="Rk family: on the roughness profile as filtered above; ISO 21920 intends --l-filter-type robust">
    Rk-Kenngrößen: am wie oben gefilterten Rauheitsprofil; ISO 21920 sieht --l-filter-type robust
    vor</sentence>
  <sentence english="%cpq, %cvq, %cmq: lines fitted at material ratios of %.2f to %.2f %% and %.2f to %.2f %%">
    {1}pq, {2}vq, {3}mq: Geraden eingepasst bei Materialanteilen von {4} bis {5} % und {6} bis {7}
    %</sentence>
  <sentence english="material ratio at height c">Materialanteil in der Höhe c</sentence>
  <sentence english="height at material ratio p">Höhe beim Materialanteil p</sentence>
  <sentence english="height from ratio p to q">Höhe zwischen den Materialanteilen p und q</sentence>
  <sentence english="core height">Kernrautiefe</sentence>
  <sentence english="reduced peak height">reduzierte Spitzenhöhe</sentence>
  <sentence english="reduced pit depth">reduzierte Riefentiefe</sentence>
  <sentence english="maximum peak height above the core">größte Spitzenhöhe über dem Kern</sentence>
  <sentence english="maximum pit depth below the core">größte Riefentiefe unter dem Kern</sentence>
  <sentence english="material ratio of the hills">Materialanteil der Hügel</sentence>
  <sentence english="material ratio of the dales">Materialanteil der Täler</sentence>
  <sentence english="area of the hills">Fläche der Hügel</sentence>
  <sentence english="area of the dales">Fläche der Täler</sentence>
  <sentence english="plateau rms deviation">Standardabweichung des Plateaus</sentence>
  <sentence english="dale rms deviation">Standardabweichung der Täler</sentence>
  <sentence english="material ratio from plateau to dale">
    Materialanteil am Übergang vom Plateau zum Tal</sentence>
  <sentence english="peak material volume">Materialvolumen der Spitzen</sentence>
  <sentence english="core material volume">Materialvolumen des Kerns</sentence>
  <sentence english="core void volume">Leervolumen des Kerns</sentence>
  <sentence english="dale void volume">Leervolumen der Täler</sentence>
  <sentence english="peak extreme height">extreme Spitzenhöhe</sentence>
  <sentence english="Smrk1 by its name of 2012">Smrk1 unter dem Namen von 2012</sentence>
  <sentence english="Smrk2 by its name of 2012">Smrk2 unter dem Namen von 2012</sentence>
  <sentence english="material volume">Materialvolumen</sentence>
  <sentence english="void volume">Leervolumen</sentence>
  <sentence english="Material ratio parameters">Materialanteilkenngrößen</sentence>
  <sentence english="Profile material ratio parameters">
    Materialanteilkenngrößen des Profils</sentence>
  <sentence english="beyond the range of numbers; check the file's units">
    außerhalb des Zahlenbereichs; die Einheiten der Datei prüfen</sentence>
  <sentence english="the file holds only the %s profile; export the primary profile">
    die Datei enthält nur ein gefiltertes Profil ({1}); das Primärprofil exportieren</sentence>
  <sentence english="a profile parameter needs a profile; take some with --section across">
    eine Profilkenngröße braucht ein Profil; Profile mit --section across entnehmen</sentence>
  <sentence english="an areal parameter needs a map; of a profile, ask for P, R or W parameters such as Ra">
    eine flächenhafte Kenngröße braucht eine Topografie; für ein Profil P-, R- oder W-Kenngrößen wie
    Ra anfordern</sentence>
  <sentence english="waviness needs a cut-off; set --l-filter or --setting-class">
    die Welligkeit braucht eine Grenzwellenlänge; --l-filter oder --setting-class setzen</sentence>
  <sentence english="Without --l-filter or --setting-class, the R parameters include waviness and equal the P parameters.">
    Ohne --l-filter oder --setting-class enthalten die R-Kenngrößen die Welligkeit und gleichen den
    P-Kenngrößen.</sentence>
  <sentence english="Rz is the maximum height, as in JIS B 0601 since 2001. Before that it meant the ten-point height, which is RzJIS.">
    Rz ist die größte Höhe, wie in JIS B 0601 seit dem Jahr 2001. Zuvor bedeutete es die
    Zehn-Punkt-Höhe, also RzJIS.</sentence>
  <sentence english="Peak height and pit depth: the greatest of the evaluation length">
    Spitzenhöhe und Taltiefe: die größten der Messstrecke</sentence>
  <sentence english="in JIS B 0601 of 1982, Rmax is the height of the unfiltered profile; ask for Pt over the drawing's length, or for Rz1max">
    in JIS B 0601 von 1982 ist Rmax die Höhe des ungefilterten Profils; Pt über die Länge der
    Zeichnung oder Rz1max anfordern</sentence>
  <sentence english="A sampling length has fewer than five peaks or valleys, so RzJIS averages those that it has.">
    Eine Einzelmessstrecke hat weniger als fünf Spitzen oder Täler, daher mittelt RzJIS die
    vorhandenen.</sentence>
  <sentence english="mean height of the sections">gemittelte Rautiefe der Abschnitte</sentence>
  <sentence english="mean peak height of the sections">
    mittlere Spitzenhöhe der Abschnitte</sentence>
  <sentence english="greatest peak height">größte Spitzenhöhe</sentence>
  <sentence english="greatest pit depth">größte Taltiefe</sentence>
  <sentence english="mean pit depth of the sections">mittlere Taltiefe der Abschnitte</sentence>
  <sentence english="maximum height in a sliding section">
    größte Höhe in einem gleitenden Abschnitt</sentence>
  <sentence english="height of the highest section">größte Einzelrautiefe</sentence>
  <sentence english="Rz1max by its name in DIN 4768 and ASME B46.1">
    Rz1max unter dem Namen in DIN 4768 und ASME B46.1</sentence>
  <sentence english="ten-point height of JIS B 0601">Zehn-Punkt-Höhe nach JIS B 0601</sentence>
  <sentence english="Section: from (%s, %s) to (%s, %s), linear between the nearest points">
    Schnitt: von ({1} | {2}) bis ({3} | {4}), linear zwischen den nächsten Punkten</sentence>
  <sentence english="Section: %s %zu, from the %s">Schnitt: {1} {2}, von {3} gezählt</sentence>
  <sentence english="left">links</sentence>
  <sentence english="top">oben</sentence>
  <sentence english="Crop: %zu of the section's %zu points kept, from %s along it">
    Zuschnitt: {1} der {2} Punkte des Schnitts behalten, ab {3}</sentence>
  <sentence english="The autocorrelation falls within one spacing, so its length reflects the sampling rather than the surface.">
    Die Autokorrelation fällt innerhalb eines Punktabstands ab, ihre Länge spiegelt also eher die
    Abtastung als die Oberfläche.</sentence>
  <sentence english="In some directions the measured points end before the autocorrelation length, so the true one may be shorter.">
    In manchen Richtungen enden die gemessenen Punkte vor der Autokorrelationslänge, die wahre kann
    also kürzer sein.</sentence>
  <sentence english="%sthe autocorrelation stays above %s as far as it is known, up to %s; measure a larger field, or set --l-filter">
    die Autokorrelation bleibt {1}über {2}, soweit sie bekannt ist, bis {3}; ein größeres Feld
    messen oder --l-filter setzen</sentence>
  <sentence english="along the lay, ">in Rillenrichtung</sentence>
  <sentence english="autocorrelation length">Autokorrelationslänge</sentence>
  <sentence english="dominant spatial wavelength">dominante Wellenlänge</sentence>
  <sentence english="texture aspect ratio">Texturaspektverhältnis</sentence>
  <sentence english="texture direction, across the lay">
    Texturrichtung, quer zu den Rillen</sentence>
  <sentence english="Spatial parameters">Räumliche Kenngrößen</sentence>
  <sentence english="Profile spatial parameters">Räumliche Kenngrößen des Profils</sentence>
  <sentence english="no value on %zu of %zu profiles: %.160s">
    kein Wert bei {1} von {2} Profilen: {3}</sentence>
  <sentence english="the material probability curve needs 200 measured points">
    die Materialwahrscheinlichkeitskurve braucht 200 gemessene Punkte</sentence>
  <sentence english="the material probability curve does not show a plateau above rougher dales; these parameters describe two-process surfaces such as plateau-honed ones">
    die Materialwahrscheinlichkeitskurve zeigt kein Plateau über raueren Tälern; diese Kenngrößen
    beschreiben Oberflächen aus zwei Bearbeitungen, etwa plateaugehonte</sentence>
  <sentence english="The filling of holes did not settle; features inside them may be false.">
    Das Füllen der Löcher ist nicht konvergiert; Merkmale darin können falsch sein.</sentence>
  <sentence english="Missing points: %zu in holes filled by Laplace interpolation for features and spectra; %zu at the edge left outside the field">
    Fehlende Punkte: {1} in Löchern für Merkmale und Spektren durch Laplace-Interpolation gefüllt;
    {2} am Rand bleiben außerhalb des Feldes</sentence>
  <sentence english="Filled holes and masks are %.1f %% of the field. They hold no peak or pit but count as area, so densities may read low, and areas of motifs high.">
    Gefüllte Löcher und Masken machen {1} % des Feldes aus. Sie enthalten keine Spitze oder Senke,
    zählen aber als Fläche, sodass Dichten zu klein und Flächen von Motiven zu groß ausfallen
    können.</sentence>
  <sentence english="the surface is flat, so it has no autocorrelation or spectrum">
    die Oberfläche ist eben und hat daher weder Autokorrelation noch Spektrum</sentence>
  <sentence english="autocorrelation and spectra need 16 measured points, and 4 a side">
    Autokorrelation und Spektren brauchen 16 gemessene Punkte, und 4 je Seite</sentence>
  <sentence english="Autocorrelation: mean over the measured pairs of each lag, up to half a side">
    Autokorrelation: Mittel über die gemessenen Paare jeder Verschiebung, bis zu einer halben
    Seite</sentence>
  <sentence english="Spectrum: Hann window">Spektrum: Hann-Fenster</sentence>
  <sentence english="motifs that touch it are left out">
    Motive, die ihn berühren, werden ausgelassen</sentence>
  <sentence english="motifs that touch it are kept">
    Motive, die ihn berühren, werden behalten</sentence>
  <sentence english="joined to a virtual pit">mit einer virtuellen Senke verbunden</sentence>
  <sentence english="motifs whose peak or pit lies on it are left out">
    Motive, deren Spitze oder Senke auf ihm liegt, werden ausgelassen</sentence>
  <sentence english=", of which the border cuts %zu and %zu; those count with what lies in the field">
    , von denen der Rand {1} und {2} schneidet; diese zählen mit dem, was im Feld liegt</sentence>
  <sentence english="Border: %s; %s and %s count%s">Rand: {1}; es zählen {2} und {3}{4}</sentence>
  <sentence english="Segmentation: %s; %s and %s">Segmentierung: {1}; {2} und {3}</sentence>
  <sentence english="Name: %s is given as %s">Name: {1=} wird als {2=} angegeben</sentence>
  <sentence english="Of %zu terraces, a third is about as large as one of those that Step is taken between.">
    Von {1} Terrassen ist eine dritte etwa so groß wie eine der beiden, zwischen denen Step bestimmt
    wird.</sentence>
  <sentence english="The two sides of the step are not flat and parallel, which may change it by %s.">
    Die beiden Seiten der Stufe sind nicht eben und parallel, was sie um {1} verändern
    kann.</sentence>
  <sentence english="no two flat terraces stand clear of the texture; name two regions as arguments, or give a curved part its --form">
    keine zwei ebenen Terrassen heben sich deutlich von der Textur ab; zwei Bereiche als Argumente
    nennen oder einem gekrümmten Teil seine --form geben</sentence>
  <sentence english="Step: %zu terraces in the unfiltered heights; parallel fits of degree %d to %s of the lower and %s of the upper of the two largest, clear of their edges">
    Stufe: {1} Terrassen in den ungefilterten Höhen; parallele Einpassungen vom Grad {2} in {3} der
    unteren und {4} der oberen der beiden größten, abseits ihrer Kanten</sentence>
  <sentence english="parallel fits to both">parallele Einpassungen in beide</sentence>
  <sentence english="levelled by the terraces">an den Terrassen ausgerichtet</sentence>
  <sentence english="less the form of the whole field">
    abzüglich der Form des ganzen Feldes</sentence>
  <sentence english="the difference of their mean heights">
    die Differenz ihrer mittleren Höhen</sentence>
  <sentence english="the %s region holds no measured point">
    der {1} Bereich enthält keinen gemessenen Punkt</sentence>
  <sentence english="first">erste</sentence>
  <sentence english="second">zweite</sentence>
  <sentence english="%s: %s and %s of the unfiltered heights; %s">
    {1=}: {2} und {3} der ungefilterten Höhen; {4}</sentence>
  <sentence english="The regions are too narrow to show a tilt, and there are no terraces, so the step of %s includes it. Above the field's mean plane it is %s.">
    Die Bereiche sind zu schmal, um eine Neigung zu zeigen, und es gibt keine Terrassen, daher ist
    sie in der Stufe von {1} enthalten. Über der mittleren Ebene des Feldes beträgt diese
    {2}.</sentence>
  <sentence english="at x = %s">bei x = {1}</sentence>
  <sentence english="at %.1f° to x, averaged over a length of %s">
    unter {1}° zu x, gemittelt über eine Länge von {2}</sentence>
  <sentence english="Groove: the deepest in the unfiltered heights, %s; %s floor, land on %s; width at half depth">
    Rille: die tiefste in den ungefilterten Höhen, {1}; Grund {2}, Bezugsfläche auf {3}; Breite auf
    halber Tiefe</sentence>
  <sentence english="one side">einer Seite</sentence>
  <sentence english="both sides">beiden Seiten</sentence>
  <sentence english="The groove's depth differs by %s %s.">
    Die Tiefe der Rille unterscheidet sich {2} um {1}.</sentence>
  <sentence english="along its length">entlang ihrer Länge</sentence>
  <sentence english="from one land to the other">von einer Bezugsfläche zur anderen</sentence>
  <sentence english="The groove is only %.1f spacings wide, so it may be deeper than it reads.">
    Die Rille ist nur {1} Punktabstände breit und kann daher tiefer sein als angezeigt.</sentence>
  <sentence english="no straight groove with two walls and a flat land stands clear of the texture; choose one with --crop, or give a curved part its --form">
    keine gerade Rille mit zwei Flanken und einer ebenen Bezugsfläche hebt sich deutlich von der
    Textur ab; eine mit --crop wählen oder einem gekrümmten Teil seine --form geben</sentence>
  <sentence english="A family of grooves runs along the direction of %g°, so the angle about it may as well be %.1f°.">
    Eine Riefenschar verläuft entlang der Richtung {1}°, der Winkel darum kann also ebenso gut {2}°
    betragen.</sentence>
  <sentence english="A third family of grooves, at %.1f° to x, is about as strong as the second.">
    Eine dritte Riefenschar unter {1}° zu x ist etwa so stark wie die zweite.</sentence>
  <sentence english="a profile shows no directions; CrossHatch needs a map">
    ein Profil zeigt keine Richtungen; CrossHatch braucht eine Topografie</sentence>
  <sentence english="the surface has no families of straight grooves">
    die Oberfläche hat keine Scharen gerader Riefen</sentence>
  <sentence english="the surface has only one family of grooves, at %.1f° to x">
    die Oberfläche hat nur eine Riefenschar, unter {1}° zu x</sentence>
  <sentence english="Cross-hatch: grooves at %.1f° and %.1f° to x, by the angular spectrum; the second family is %.0f %% as strong as the first">
    Kreuzschliff: Riefen unter {1}° und {2}° zu x, nach dem Winkelspektrum; die zweite Schar hat {3}
    % der Stärke der ersten</sentence>
  <sentence english="step height between two terraces or regions">
    Stufenhöhe zwischen zwei Terrassen oder Bereichen</sentence>
  <sentence english="width of the deepest groove at half its depth">
    Breite der tiefsten Rille auf halber Tiefe</sentence>
  <sentence english="depth of the deepest groove">Tiefe der tiefsten Rille</sentence>
  <sentence english="angle between two families of grooves">
    Winkel zwischen zwei Riefenscharen (Honwinkel)</sentence>
  <sentence english="Steps and grooves">Stufen und Rillen</sentence>

  <!-- src/verdict -->
  <sentence english="give both bounds, such as --limit '%.10gdeg&lt;=%.40s&lt;=%.10gdeg'">
    beide Grenzen angeben, etwa --limit '{1=}deg&lt;={2=}&lt;={3=}deg'</sentence>
  <sentence english="A direction is the same every 180°, so %.40s %s has no clear meaning: %s.">
    Eine Richtung wiederholt sich alle 180°, daher ist {1=} {2} nicht eindeutig: {3}.</sentence>
  <sentence english="the guard bands are wider than the tolerance, so no value can pass">
    die Sicherheitsabstände sind breiter als die Toleranz, sodass kein Wert bestehen kann</sentence>
  <sentence english="within the guard band of a limit">
    im Sicherheitsabstand eines Grenzwerts</sentence>
  <sentence english="simple acceptance">einfache Annahme</sentence>
  <sentence english="guard bands of the expanded uncertainty with k = %g (ISO 14253-1)">
    Sicherheitsabstände in Höhe der erweiterten Messunsicherheit mit k = {1} (ISO
    14253-1)</sentence>

  <!-- Statistics of the attributes of hills and dales -->
  <sentence english="mean hill local height">lokale Höhe der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill local height">lokale Höhe der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill local height">
    lokale Höhe der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale local depth">lokale Tiefe der Täler, Mittelwert</sentence>
  <sentence english="maximum dale local depth">lokale Tiefe der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale local depth">
    lokale Tiefe der Täler, Standardabweichung</sentence>
  <sentence english="mean hill area">Fläche der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill area">Fläche der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill area">
    Fläche der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale area">Fläche der Täler, Mittelwert</sentence>
  <sentence english="maximum dale area">Fläche der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale area">
    Fläche der Täler, Standardabweichung</sentence>
  <sentence english="mean hill local volume">lokales Volumen der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill local volume">lokales Volumen der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill local volume">
    lokales Volumen der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale local volume">lokales Volumen der Täler, Mittelwert</sentence>
  <sentence english="maximum dale local volume">lokales Volumen der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale local volume">
    lokales Volumen der Täler, Standardabweichung</sentence>
  <sentence english="mean hill equivalent diameter">
    Äquivalentdurchmesser der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill equivalent diameter">
    Äquivalentdurchmesser der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill equivalent diameter">
    Äquivalentdurchmesser der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale equivalent diameter">
    Äquivalentdurchmesser der Täler, Mittelwert</sentence>
  <sentence english="maximum dale equivalent diameter">
    Äquivalentdurchmesser der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale equivalent diameter">
    Äquivalentdurchmesser der Täler, Standardabweichung</sentence>
  <sentence english="mean hill roundness">Rundheit der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill roundness">Rundheit der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill roundness">
    Rundheit der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale roundness">Rundheit der Täler, Mittelwert</sentence>
  <sentence english="maximum dale roundness">Rundheit der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale roundness">
    Rundheit der Täler, Standardabweichung</sentence>
  <sentence english="mean hill form factor">Formfaktor der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill form factor">Formfaktor der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill form factor">
    Formfaktor der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale form factor">Formfaktor der Täler, Mittelwert</sentence>
  <sentence english="maximum dale form factor">Formfaktor der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale form factor">
    Formfaktor der Täler, Standardabweichung</sentence>
  <sentence english="mean hill aspect ratio">Seitenverhältnis der Hügel, Mittelwert</sentence>
  <sentence english="maximum hill aspect ratio">Seitenverhältnis der Hügel, Größtwert</sentence>
  <sentence english="standard deviation of hill aspect ratio">
    Seitenverhältnis der Hügel, Standardabweichung</sentence>
  <sentence english="mean dale aspect ratio">Seitenverhältnis der Täler, Mittelwert</sentence>
  <sentence english="maximum dale aspect ratio">Seitenverhältnis der Täler, Größtwert</sentence>
  <sentence english="standard deviation of dale aspect ratio">
    Seitenverhältnis der Täler, Standardabweichung</sentence>

  <!-- Words that fill places, and sentences that are put together from several -->
  <sentence english="%u-%u-%u">{3}.{2}.{1}</sentence>
  <sentence english="%u-%u-%uT%s">{3}.{2}.{1} {4=}</sentence>
  <sentence english="%u-%u-%uT%u:%u:%uZ">{3}.{2}.{1} {4}:{5}:{6} UTC</sentence>
  <sentence english="%s to %s">{1} bis {2}</sentence>
  <sentence english="%s and %s">{1} und {2}</sentence>
  <sentence english="%s × %s">{1} × {2}</sentence>
  <sentence english="%zu of %s">{1} der {2}</sentence>
  <sentence english="x = %s">x = {1}</sentence>
  <sentence english="y = %s">y = {1}</sentence>
  <sentence english="%s: %s (%s), %s%s; %s">{1}: {2} ({3}), {4}{5}; {6}</sentence>
  <sentence english="%zu point%s exactly zero, far from the heights round it; the instrument may not have measured it.">
    Ein Punkt ({1}) ist exakt null, weit von den Höhen ringsum; das Gerät hat ihn womöglich nicht
    gemessen.</sentence>
  <sentence english="with %s it is %s, which %s; %s">
    mit {1=} ist der Wert {2} und damit {3}; {4}</sentence>
  <sentence english="with %sthe %s left out it is %s, which %s; %s">
    bei {1=}Ausschluss von „{2}“ ist der Wert {3} und damit {4}; {5}</sentence>
  <sentence english="with %sthe %s left out the deciding profile is %s, which %s; %s">
    bei {1=}Ausschluss von „{2}“ ergibt das entscheidende Profil {3} und ist damit {4};
    {5}</sentence>
  <sentence english="it may be %s, which %s; %s">
    der Wert kann {1} betragen und wäre damit {2}; {3}</sentence>
  <sentence english="Noise rules %s: the noise-free value may be far off, and no guard band can cover that.">
    Das Rauschen bestimmt {1=}: Der rauschfreie Wert kann weit davon abweichen, und kein
    Sicherheitsabstand deckt das ab.</sentence>
  <sentence english="Added noise shifts %s by more than twice the standard uncertainty. The measurement's own noise may have biased the value as much, which the interval does not cover.">
    Hinzugefügtes Rauschen verschiebt {1=} um mehr als die doppelte Standardunsicherheit. Das eigene
    Rauschen der Messung kann den Wert ebenso verfälscht haben, was das Intervall nicht
    abdeckt.</sentence>
  <sentence english="passes">i. O.</sentence>
  <sentence english="fails">n. i. O.</sentence>
  <sentence english="undefined">nicht definiert</sentence>
  <sentence english="none">keines</sentence>
  <sentence english="Crop">Zuschnitt</sentence>
  <sentence english="S-filter">S-Filter</sentence>
  <sentence english="L-filter">L-Filter</sentence>
  <sentence english="Gaussian">Gaußfilter</sentence>
  <sentence english="least-squares">kleinste Quadrate</sentence>
  <sentence english="robust">robust</sentence>
  <sentence english="plane">Ebene</sentence>
  <sentence english="sphere">Kugel</sentence>
  <sentence english="cylinder">Zylinder</sentence>
  <sentence english="flat">eben</sentence>
  <sentence english="convex">konvex</sentence>
  <sentence english="concave">konkav</sentence>
  <sentence english="polynomial of degree %d">Polynom vom Grad {1}</sentence>
  <sentence english="heights">Höhen</sentence>
  <sentence english="slopes">Steigungen</sentence>
  <sentence english="curvatures">Krümmungen</sentence>
  <sentence english="white">weiß</sentence>
  <sentence english="degree">Grad</sentence>
  <sentence english="hill">Hügel</sentence>
  <sentence english="dale">Tal</sentence>
  <sentence english="peak">Spitze</sentence>
  <sentence english="peaks">Spitzen</sentence>
  <sentence english="pit">Senke</sentence>
  <sentence english="pass">Sattelpunkt</sentence>
  <sentence english="ridge lines">Kammlinien</sentence>
  <sentence english="course lines">Tallinien</sentence>
  <sentence english="open">offen</sentence>
  <sentence english="closed">geschlossen</sentence>
  <sentence english="rows">Zeilen</sentence>
  <sentence english="columns">Spalten</sentence>
  <sentence english="1 row">1 Zeile</sentence>
  <sentence english="%zu rows">{1} Zeilen</sentence>
  <sentence english="1 column">1 Spalte</sentence>
  <sentence english="%zu columns">{1} Spalten</sentence>
  <sentence english="noise">Rauschen</sentence>
  <sentence english="flatness">Ebenheit</sentence>
  <sentence english="Flatness">Ebenheit</sentence>
  <sentence english="step">Stufe</sentence>
  <sentence english="height-scale">Höhenmaßstab</sentence>
  <sentence english="lateral-scale">lateraler Maßstab</sentence>
  <sentence english="commas">Kommas</sentence>
  <sentence english="semicolons">Semikolons</sentence>
  <sentence english="tabs">Tabulatoren</sentence>
  <sentence english="bars">senkrechte Striche</sentence>
  <sentence english="spaces">Leerzeichen</sentence>
  <sentence english="matrix">Matrix</sentence>
  <sentence english="matrix with a row of x and a column of y">
    Matrix mit einer Zeile für x und einer Spalte für y</sentence>
  <sentence english="matrix with a row of x">Matrix mit einer Zeile für x</sentence>
  <sentence english="matrix with a column of y">Matrix mit einer Spalte für y</sentence>
  <sentence english="profile of heights alone">Profil nur aus Höhen</sentence>
  <sentence english="list with x, y and z in columns %zu, %zu and %zu">
    Liste mit x, y und z in den Spalten {1}, {2} und {3}</sentence>
  <sentence english="mean surface that follows waves down to %s">
    mittlere Fläche, die Wellen bis hinab zu {1} folgt</sentence>
  <sentence english=", taken from the texture as %.1f Sq">
    , aus der Textur als {1} Sq bestimmt</sentence>
  <sentence english="; least length %s">; Mindestlänge {1}</sentence>
  <sentence english="skewness">Schiefe</sentence>
  <sentence english="kurtosis">Steilheit (Kurtosis)</sentence>
  <sentence english="profile with positions in column %zu and heights in %zu">
    Profil mit Positionen in Spalte {1} und Höhen in Spalte {2}</sentence>
  <sentence english="the first value">der erste Wert</sentence>
  <sentence english="the last value">der letzte Wert</sentence>
  <sentence english="the first column">die erste Spalte</sentence>
  <sentence english="the last column">die letzte Spalte</sentence>
  <sentence english="the top row">die oberste Zeile</sentence>
  <sentence english="the bottom row">die unterste Zeile</sentence>
  <sentence english="the first %s">die ersten {1}</sentence>
  <sentence english="the last %s">die letzten {1}</sentence>
  <sentence english="the top %s">die obersten {1}</sentence>
  <sentence english="the bottom %s">die untersten {1}</sentence>
  <sentence english="%zu values">{1} Werte</sentence>
  <sentence english="The number %.9g beside the count was taken for the step, which gives a spacing of %s.">
    Die Zahl {1} neben der Anzahl wurde als Schrittweite gelesen, was einen Punktabstand von {2}
    ergibt.</sentence>
  <sentence english="width">Breite</sentence>
  <sentence english="height">Höhe</sentence>
  <sentence english="length">Länge</sentence>
  <sentence english="round">rund</sentence>
  <sentence english="pointed">spitz</sentence>
  <sentence english="mean">Mittelwert</sentence>
  <sentence english="from">ab</sentence>
  <sentence english="to">bis</sentence>
  <sentence english="analyse all of them with one recipe that chooses the settings which differ">
    alle mit einem Rezept auswerten, das die abweichenden Einstellungen festlegt</sentence>
  <sentence english="The file states an evaluation length of %s, but holds only %s; points may be lost.">
    Die Datei nennt eine Messstrecke von {1}, enthält aber nur {2}; es können Punkte verloren
    sein.</sentence>
  <sentence english="For '%s': %s">Für „{1=}“: {2}</sentence>
  <sentence english="measure as the callout asks, or add to it the band or the number of lengths that the drawing allows">
    messen, wie die Zeichnungsangabe es verlangt, oder sie um das Band oder die Zahl der Strecken
    ergänzen, die die Zeichnung erlaubt</sentence>
  <sentence english="Over half of the points are missing or masked in %zu of %zu sampling lengths.">
    In {1} von {2} Einzelmessstrecken fehlt mehr als die Hälfte der Punkte oder ist
    maskiert.</sentence>
  <sentence english="bilinear cells">bilineare Zellen</sentence>

  <!-- calibration_data/softgauges -->
  <sentence english="A count is exact.">Eine Anzahl ist exakt.</sentence>
  <sentence english="The formula is exact for the sampled surface; this allows for rounding.">
    Die Formel ist für die abgetastete Oberfläche exakt; dies lässt Raum für Rundung.</sentence>
  <sentence english="The formula is for the continuous cap; a sum over a disc of 19 or more points in radius departs from it by less than this.">
    Die Formel gilt für die stetige Kappe; eine Summe über eine Scheibe von 19 oder mehr Punkten
    Radius weicht um weniger davon ab.</sentence>
  <sentence english="A form factor has twice the error of its perimeter.">
    Ein Formfaktor hat den doppelten Fehler seines Umfangs.</sentence>
  <sentence english="The spread is only 2 %% of the form factors, and their bias differs by up to 1 %% between the shapes.">
    Die Streuung beträgt nur 2 % der Formfaktoren, und deren systematische Abweichung unterscheidet
    sich zwischen den Formen um bis zu 1 %.</sentence>
  <sentence english="Perimeters are estimated from crossings in eight directions, which is unbiased for a disc. Sides along the grid come out 1.4 %% short, and the corners of rectangles of 40 to 65 points lose about as much.">
    Umfänge werden aus Schnitten in acht Richtungen geschätzt, was für eine Scheibe erwartungstreu
    ist. Seiten entlang des Rasters fallen 1,4 % zu kurz aus, und die Ecken von Rechtecken mit 40
    bis 65 Punkten verlieren etwa ebenso viel.</sentence>
  <sentence english="25 paraboloid hills on rectangles of unequal size; nine are clear of the border. An outline runs halfway between points, which cuts its corners.">
    25 paraboloide Hügel auf ungleich großen Rechtecken; neun berühren den Rand nicht. Ein Umriss
    verläuft mittig zwischen den Punkten, was seine Ecken abschneidet.</sentence>
  <sentence english="25 paraboloid dales on rectangles of unequal size; nine are clear of the border. An outline runs halfway between points, which cuts its corners.">
    25 paraboloide Täler auf ungleich großen Rechtecken; neun berühren den Rand nicht. Ein Umriss
    verläuft mittig zwischen den Punkten, was seine Ecken abschneidet.</sentence>
  <sentence english="60 grains under noise, through the default form removal and S-filter.">
    60 Körner unter Rauschen, mit der voreingestellten Formentfernung und S-Filterung.</sentence>
  <sentence english="30 pores among crystal boundaries, through the default form removal and S-filter.">
    30 Poren zwischen Korngrenzen, mit der voreingestellten Formentfernung und
    S-Filterung.</sentence>
  <sentence english="The formula is for the continuous curve. Sums over a thousand or more heights, or differences at 250 or more points to a wave, depart from it by less than this.">
    Die Formel gilt für die stetige Kurve. Summen über tausend oder mehr Höhen oder Differenzen bei
    250 oder mehr Punkten je Welle weichen um weniger davon ab.</sentence>
  <sentence english="The true value is 0; this allows for rounding.">
    Der wahre Wert ist 0; dies lässt Raum für Rundung.</sentence>
  <sentence english="The formula is for the continuous surface. The differences along a line of 200 or more points fall one spacing short of whole periods, which changes a mean square by up to 0.5 %%.">
    Die Formel gilt für die stetige Oberfläche. Den Differenzen entlang einer Linie von 200 oder
    mehr Punkten fehlt ein Punktabstand zu ganzen Perioden, was ein mittleres Quadrat um bis zu 0,5
    % ändert.</sentence>
  <sentence english="The lag is interpolated between samples of the autocorrelation, 10 or more spacings from its peak.">
    Die Verschiebung wird zwischen Stützstellen der Autokorrelation interpoliert, 10 oder mehr
    Punktabstände von ihrem Maximum entfernt.</sentence>
  <sentence english="A map of 12 waves resolves a direction to a few degrees; its maximum is placed more finely.">
    Eine Topografie mit 12 Wellen löst eine Richtung auf wenige Grad auf; ihr Maximum wird feiner
    bestimmt.</sentence>
  <sentence english="A spectrum of 12 or more waves places its maximum within a fraction of one bin.">
    Ein Spektrum von 12 oder mehr Wellen legt sein Maximum auf den Bruchteil einer Klasse
    fest.</sentence>
  <sentence english="One random surface of 100 correlation lengths a side scatters by 1 to 2 %%, and the least of all directions lies below the mean.">
    Eine Zufallsoberfläche von 100 Korrelationslängen je Seite streut um 1 bis 2 %, und das Minimum
    über alle Richtungen liegt unter dem Mittel.</sentence>
  <sentence english="A sampled curve counts whole points, and its ends, where the heights change fastest, are coarse.">
    Eine abgetastete Kurve zählt ganze Punkte, und ihre Enden, wo sich die Höhen am schnellsten
    ändern, sind grob.</sentence>
  <sentence english="The straight parts of the probability curve are found by search, and may take in a little of the knee.">
    Die geraden Teile der Wahrscheinlichkeitskurve werden durch Suche gefunden und können etwas vom
    Knie enthalten.</sentence>
  <sentence english="Four whole waves along x.">Vier ganze Wellen entlang x.</sentence>
  <sentence english="Five raised points of 2400: heights of two values, far from symmetric.">
    Fünf erhöhte Punkte von 2400: Höhen mit zwei Werten, stark unsymmetrisch.</sentence>
  <sentence english="A steep plane, on unequal spacings.">
    Eine steile Ebene bei ungleichen Punktabständen.</sentence>
  <sentence english="Whole periods of a product of sines, on unequal spacings.">
    Ganze Perioden eines Produkts von Sinusfunktionen bei ungleichen Punktabständen.</sentence>
  <sentence english="An egg-crate, whose autocorrelation is a product of one factor for each axis. The second term of a factor comes from the finite side L.">
    Ein Eierkarton, dessen Autokorrelation das Produkt je eines Faktors für jede Achse ist. Der
    zweite Term eines Faktors rührt von der endlichen Seite L her.</sentence>
  <sentence english="A wave that travels at 30° to x, on unequal spacings, over a weaker one.">
    Eine Welle, die unter 30° zu x läuft, über einer schwächeren, bei ungleichen
    Punktabständen.</sentence>
  <sentence english="A random surface with correlation lengths of 5 µm in x and 10 µm in y.">
    Eine Zufallsoberfläche mit Korrelationslängen von 5 µm in x und 10 µm in y.</sentence>
  <sentence english="A material ratio curve c(p) that is two straight lines on probability paper. Its flattest 40 %% lie between 30 %% and 70 %%.">
    Eine Materialanteilkurve c(p), die im Wahrscheinlichkeitsnetz aus zwei Geraden besteht. Ihre
    flachsten 40 % liegen zwischen 30 % und 70 %.</sentence>
  <sentence english="The formula is exact for the sampled surface; this allows for the cut tails of the weighting function.">
    Die Formel ist für die abgetastete Oberfläche exakt; dies lässt Raum für die abgeschnittenen
    Ausläufer der Gewichtsfunktion.</sentence>
  <sentence english="Under 12 spacings the weights are those of the exact gain, cut at 64 points, where they are near 1e-5.">
    Unter 12 Punktabständen sind die Gewichte die der exakten Übertragung, abgeschnitten bei 64
    Punkten, wo sie nahe 1e-5 liegen.</sentence>
  <sentence english="Nothing is left of heights of many micrometres, but for rounding.">
    Von Höhen vieler Mikrometer bleibt bis auf Rundung nichts übrig.</sentence>
  <sentence english="The robust filter stops iterating once its mean line has settled, a little short of the fixed point.">
    Das robuste Filter beendet die Iteration, sobald seine Mittellinie steht, kurz vor dem
    Fixpunkt.</sentence>
  <sentence english="The formula is of first order in the texture, and the fitted form takes up a little of it.">
    Die Formel ist von erster Ordnung in der Textur, und die eingepasste Form nimmt etwas von ihr
    auf.</sentence>
  <sentence english="The angular spectrum is taken in steps, and the window widens its peak.">
    Das Winkelspektrum wird in Schritten bestimmt, und das Fenster verbreitert sein
    Maximum.</sentence>
  <sentence english="An egg-crate that ends at zeros, so that point reflection continues it exactly. The cut-offs span 12 spacings or more.">
    Ein Eierkarton, der in Nullstellen endet, sodass Punktspiegelung ihn exakt fortsetzt. Die
    Grenzwellenlängen umfassen 12 oder mehr Punktabstände.</sentence>
  <sentence english="A wave of four spacings, for cut-offs at which samples of the weighting function would pass too much.">
    Eine Welle von vier Punktabständen, für Grenzwellenlängen, bei denen Stützstellen der
    Gewichtsfunktion zu viel durchließen.</sentence>
  <sentence english="A ramp of unit slope. Its mean surface departs from it only near the ends, by as much as the end treatment says.">
    Eine Rampe der Steigung eins. Ihre mittlere Fläche weicht nur nahe den Enden von ihr ab, so
    weit, wie die Randbehandlung es vorgibt.</sentence>
  <sentence english="A wave along x. The true residual is the fixed point of the robust regression, computed point by point on one period.">
    Eine Welle entlang x. Der wahre Rest ist der Fixpunkt der robusten Regression, Punkt für Punkt
    auf einer Periode berechnet.</sentence>
  <sentence english="The same wave as a profile. The true residual is the fixed point of the robust regression, computed point by point on one period.">
    Dieselbe Welle als Profil. Der wahre Rest ist der Fixpunkt der robusten Regression, Punkt für
    Punkt auf einer Periode berechnet.</sentence>
  <sentence english="Spikes on a paraboloid. The robust mean surface is the paraboloid, up to the edges.">
    Ausreißer auf einem Paraboloid. Die robuste mittlere Fläche ist das Paraboloid, bis zu den
    Rändern.</sentence>
  <sentence english="A wave whose troughs are narrower than the ball and the disc.">
    Eine Welle, deren Täler schmaler sind als die Kugel und die Scheibe.</sentence>
  <sentence english="Spikes on a flat. Closing keeps them; opening leaves only what a ball can reach from below.">
    Ausreißer auf einer Ebene. Closing erhält sie; Opening lässt nur, was eine Kugel von unten
    erreicht.</sentence>
  <sentence english="Spikes on a wave.">Ausreißer auf einer Welle.</sentence>
  <sentence english="A ramp of unit slope along x, of which only a part is kept.">
    Eine Rampe der Steigung eins entlang x, von der nur ein Teil behalten wird.</sentence>
  <sentence english="Whole periods of an egg-crate, which no plane takes from, on a plane.">
    Ganze Perioden eines Eierkartons, dem keine Ebene etwas nimmt, auf einer Ebene.</sentence>
  <sentence english="The egg-crate on a paraboloid. Of a polynomial of total degree 2, the term xy takes a share of it.">
    Der Eierkarton auf einem Paraboloid. Bei einem Polynom vom Gesamtgrad 2 nimmt der Term xy einen
    Teil von ihm auf.</sentence>
  <sentence english="A sphere with slopes up to 42°.">Eine Kugel mit Neigungen bis 42°.</sentence>
  <sentence english="A cylinder whose axis is oblique.">Ein Zylinder mit schräger Achse.</sentence>
  <sentence english="The egg-crate on the sphere. Heights along the normal are shorter by the cosine of the slope.">
    Der Eierkarton auf der Kugel. Höhen entlang der Normalen sind um den Kosinus der Neigung
    kürzer.</sentence>
  <sentence english="A ramp of 101 columns, each 1 µm above the last. Heights count from its mean of 50 µm.">
    Eine Rampe aus 101 Spalten, jede 1 µm über der vorigen. Die Höhen zählen von ihrem Mittel von 50
    µm.</sentence>
  <sentence english="Five spikes on a plane, in the columns 9, 27, 45, 63 and 81. A fit without them is that plane.">
    Fünf Ausreißer auf einer Ebene, in den Spalten 9, 27, 45, 63 und 81. Eine Einpassung ohne sie
    ist diese Ebene.</sentence>
  <sentence english="A sphere that is fitted without the spike at its top leaves that spike, and nothing else.">
    Eine Kugel, die ohne den Ausreißer auf ihrem Scheitel eingepasst wird, lässt diesen übrig und
    sonst nichts.</sentence>
  <sentence english="Spikes on a plane whose rows are shifted by a wave. Alignment leaves the spikes alone.">
    Ausreißer auf einer Ebene, deren Zeilen durch eine Welle versetzt sind. Die Ausrichtung lässt
    die Ausreißer unberührt.</sentence>
  <sentence english="Spikes on a plane whose columns are shifted by a wave. Alignment leaves the spikes alone.">
    Ausreißer auf einer Ebene, deren Spalten durch eine Welle versetzt sind. Die Ausrichtung lässt
    die Ausreißer unberührt.</sentence>
  <sentence english="A wave that travels at 45°. One mirror turns that to 135°, and a second turns it back.">
    Eine Welle, die unter 45° läuft. Eine Spiegelung macht daraus 135°, eine zweite dreht sie
    zurück.</sentence>
  <sentence english="The profile has one point more than whole waves, and 10001 in all.">
    Das Profil hat einen Punkt mehr als ganze Wellen, insgesamt 10001.</sentence>
  <sentence english="A material ratio counts whole points, and a wave has 500.">
    Ein Materialanteil zählt ganze Punkte, und eine Welle hat 500.</sentence>
  <sentence english="The true value is 0; the profile has one point more than whole waves, and 10001 in all.">
    Der wahre Wert ist 0; das Profil hat einen Punkt mehr als ganze Wellen, insgesamt
    10001.</sentence>
  <sentence english="20 waves. The L-filter parts them into waviness and roughness of unequal amplitudes; point reflection continues them exactly.">
    20 Wellen. Das L-Filter trennt sie in Welligkeit und Rauheit ungleicher Amplitude;
    Punktspiegelung setzt sie exakt fort.</sentence>
  <sentence english="Five parabolic arches of growing height, one to a section, so that means over sections differ from extremes.">
    Fünf Parabelbögen wachsender Höhe, einer je Abschnitt, sodass sich Mittelwerte über die
    Abschnitte von den Extremwerten unterscheiden.</sentence>
  <sentence english="Five arches, of which two stay under the mean line. A section without a peak above that line counts as 0.">
    Fünf Bögen, von denen zwei unter der Mittellinie bleiben. Ein Abschnitt ohne Spitze über dieser
    Linie zählt als 0.</sentence>
  <sentence english="The curve of the softgauge two-process, as a profile.">
    Die Kurve des Softwarenormals two-process als Profil.</sentence>
  <sentence english="A wave of the cut-off of class Sc2, 0.25 mm, five waves long.">
    Eine Welle mit der Grenzwellenlänge der Klasse Sc2, 0,25 mm, fünf Wellen lang.</sentence>
  <sentence english="Profiles through a plane of slope 0.5 at 30° to x.">
    Profile durch eine Ebene der Steigung 0,5 unter 30° zu x.</sentence>
  <sentence english="After a run-in of half a cut-off, 0.4 %% of the weighting function still lies beyond the end.">
    Nach einer Vorlaufstrecke von einer halben Grenzwellenlänge liegen noch 0,4 % der
    Gewichtsfunktion jenseits des Endes.</sentence>
  <sentence english="Waves of an eighth of the cut-off, which the filter leaves whole, over five sampling lengths and their run-in.">
    Wellen von einem Achtel der Grenzwellenlänge, die das Filter ganz durchlässt, über fünf
    Einzelmessstrecken und deren Vorlauf.</sentence>
  <sentence english="Five parabolic arches of growing height, one to a sampling length.">
    Fünf Parabelbögen wachsender Höhe, einer je Einzelmessstrecke.</sentence>
  <sentence english="A slope, on which a mean over sampling lengths differs from one taken once.">
    Eine Steigung, bei der sich ein Mittelwert über Einzelmessstrecken von einem über die ganze
    Messstrecke unterscheidet.</sentence>
</labels>
