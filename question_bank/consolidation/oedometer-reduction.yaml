# Covers: reducing oedometer readings to the height of solids, void ratios, av, mv and Cc.
title: Void ratios and compressibility from oedometer readings
topic: consolidation
minutes: 14

params:
  H0:      {choices: [19.00, 20.00, 22.00, 25.00], unit: mm}
  w:       {range: [30.0, 46.0], step: 0.1, unit: '%'}
  Gs:      {range: [2.66, 2.76], step: 0.01}
  loads:   {choices: [[25, 50, 100, 200, 400, 800], [20, 40, 80, 160, 320, 640], [30, 60, 120, 240, 480, 960]], unit: kPa}
  first:   {choices: [3, 4]}
  Cc_true: {range: [0.20, 0.38], step: 0.005}
  knee:    {range: [50, 80], step: 5, unit: kPa}

steps:
  fall: Cc_true * (0.15 * log10(loads / quantity(10, "kPa")) + 0.85 / 4 * log10(1 + (loads / knee)^4))
  dH:  {expr: H0 * fall / (1 + w * Gs), unit: mm, round: 0.01}
  p1:  {expr: 'loads[first]', unit: kPa, round: 1, symbol: "\\sigma'_1"}
  p2:  {expr: 'loads[first + 1]', unit: kPa, round: 1, symbol: "\\sigma'_2"}
  dH1: {expr: 'dH[first]', unit: mm, round: 0.01, symbol: '\Delta H_1'}
  dH2: {expr: 'dH[first + 1]', unit: mm, round: 0.01, symbol: '\Delta H_2'}
  e0:  {expr: w * Gs, note: The specimen is saturated}
  Hs:  {expr: H0 / (1 + e0), unit: mm, note: The height of solids stays the same throughout the test}
  e1:  {expr: e0 - dH1 / Hs, plausible: [0.1, 3], note: All of the compression comes out of the voids}
  e2:  {expr: e1 - (dH2 - dH1) / Hs, note: Void ratio at the end of the increment}
  av:  {expr: (e1 - e2) / (p2 - p1), unit: m^2/MN, note: Slope of the curve on a natural scale}
  mv:  {expr: av / (1 + e1), unit: m^2/MN, note: Strain per unit stress}
  Cc:  {expr: (e1 - e2) / log10(p2 / p1), note: Slope of the curve on a logarithmic scale}

  # Only the other accepted methods use these.
  H1: {expr: H0 - dH1, unit: mm}

require:
  - 0.22 < Cc_true / e0 < 0.36
  - e1 < 0.99

text: |
  A saturated clay specimen is {{ H0 }} thick at the start of an oedometer test, when its water content is {{ w }}.
  Its solids have $G_s = {{ Gs }}$. The table gives its total compression since the start of the test, once
  consolidation under each load was complete.

  | Stress ({{ loads | unit }}) | {{ loads | cells }} |
  |---|---|---|---|---|---|---|
  | Compression ({{ dH | unit }}) | {{ dH | cells }} |

  {% if asked(b, c, d, e) %}{% if asked(all) %}Parts (c) to (e) concern{% else %}Consider{% endif %} the increment from {{ p1 }} to {{ p2 }}, which lies on the virgin compression line. In it,
  the compression grows from {{ dH1 }} to {{ dH2 }}.{% endif %}

parts:
  - ask: Find the height of solids in the specimen.
    answer: Hs
    marks: 2
    mistakes:
      - name: height-of-voids
        when: abs(e0 - 1) > 0.06
        set: {Hs: H0 * e0 / (1 + e0)}
        credit: 0.25
        feedback: That is the height of the voids. The solids take up 1 part in $1 + e_0$.
      - name: water-content-for-void-ratio
        set: {e0: w}
        credit: 0.5
        feedback: In a saturated soil $e = w G_s$, not $w$.
  - ask: Find the void ratio at the end of consolidation under {{ p1 }}.
    answer: e1
    marks: 2
    mistakes:
      - name: strain-for-void-ratio
        set: {e1: e0 - dH1 / H0}
        credit: 0.5
        feedback: A change in void ratio is the compression over the height of solids, not over the whole height.
    also_accept:
      - name: from-the-height
        set: {e1: (H1 - Hs) / Hs}
        feedback: The voids take up the height that the solids do not.
  - ask: Find the coefficient of compressibility $a_v$, as a positive number.
    answer: av
    marks: 2
    tolerance: 2.5%
    mistakes:
      - name: total-compression
        set: {e2: e1 - dH2 / Hs}
        credit: 0.5
        feedback: The readings run from the start of the test. Take the difference between two of them.
      - name: final-stress-for-increment
        set: {av: (e1 - e2) / p2}
        credit: 0.5
        feedback: Divide the fall in void ratio by the increase in stress, not by the final stress.
      - name: mv-for-av
        set: {av: av / (1 + e1)}
        credit: 0.5
        feedback: That is $m_v$. For $a_v$, divide the fall in void ratio by the increase in stress alone.
      - name: strain-for-void-ratio
        set: {e2: e1 - (dH2 - dH1) / H0}
        credit: 0.5
        feedback: A change in void ratio is the compression over the height of solids, not over the height of the specimen.
      - name: compression-for-void-ratio
        set: {av: 'number(dH2 - dH1, "mm") / (p2 - p1)'}
        credit: 0.25
        feedback: Divide the compression by the height of solids, to make it a change in void ratio.
      - name: millimetres-per-kilopascal
        set: {av: 'number(dH2 - dH1, "mm") / (1000 * (p2 - p1))'}
        credit: 0.25
        feedback: That is the compression in mm for each kPa, whereas $a_v$ is the change in void ratio for each MN/m².
  - ask: Find the coefficient of volume compressibility $m_v$, based on the void ratio at the start of the increment.
    answer: mv
    marks: 2
    tolerance: 2.5%
    mistakes:
      - name: initial-void-ratio
        set: {mv: av / (1 + e0)}
        credit: 0.5
        feedback: Use the void ratio at the start of this increment, not at the start of the test.
  - ask: Find the compression index.
    answer: Cc
    marks: 2
    distractors: 3
    tolerance: 2.5%
    mistakes:
      - name: natural-logarithm
        set: {Cc: (e1 - e2) / ln(p2 / p1)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.

examples:
  - name: oedometer-increment
    given: {H0: 19, dH1: 0, dH2: 0.5, w: 18, Gs: 2.65, p1: 40, p2: 100}
    expect: {e0: 0.47700, Hs: 12.864, e2: 0.43813, Cc: 0.097674, av: 0.64781, mv: 0.43860}
  - name: av-and-cc
    given: {p1: 60, p2: 120, e1: 1.068, e2: 0.994}
    expect: {av: 1.2333, Cc: 0.24582}
