# Covers: Taylor's stability number used backwards, to find the steepest safe slope; a flooded cut.
title: Safe slope angle of a cut in clay
topic: slopes
minutes: 10

tables:
  # Each number is the greatest found in a search over circles through the toe, by summing thin strips.
  taylor:
    title: Taylor's stability number for undrained clay, $N_s = c_u/(F \gamma H)$
    columns:
      Ns: {symbol: N_s}
      beta: {unit: deg, symbol: '\beta'}
    rows: [[0.183, 55], [0.191, 60], [0.199, 65], [0.208, 70], [0.219, 75], [0.231, 80], [0.261, 90]]

params:
  H:       {range: [4.0, 9.0], step: 0.2, unit: m}
  gamma:   {range: [17.0, 20.5], step: 0.1, unit: kN/m^3}
  F:       {choices: [1.3, 1.4, 1.5, 1.6]}
  aim:     {range: [0.187, 0.235], step: 0.001}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  cu:    {expr: aim * F * gamma * H, unit: kPa, round: 1}
  Ns:    {expr: cu / (F * gamma * H), note: The stability number that the cut may have}
  beta:  {expr: 'lookup(taylor, Ns, "beta")', unit: deg, note: Interpolated in the table}
  H_v:   {expr: cu / (0.261 * F * gamma), unit: m, note: 'At 90°, $N_s = 0.261$'}
  gamma_sub: {expr: gamma - gamma_w, unit: kN/m^3, symbol: "\\gamma'"}
  F_w:   {expr: cu / (Ns * gamma_sub * H), note: 'The water holds up the face, so the submerged weight drives the slip'}

require:
  - 0.186 < cu / (F * gamma * H) < 0.24

text: |
  A temporary cut {{ H }} deep is to be dug in a saturated clay with $\gamma = {{ gamma }}$, $c_u = {{ cu }}$ and
  $\phi_u = 0$. It needs a factor of safety of {{ F }} on the strength. Assume that no tension crack forms.

  {{ taylor }}

figure:
  kind: slope
  when: asked(a, c)
  height: H
  material: clay
  label: |
    Clay
    $\gamma$ = {{ gamma }}
    $c_u$ = {{ cu }}
  caption: Do not measure the angle from this figure.

parts:
  - ask: Interpolate in the table to find the steepest safe angle $\beta$.
    answer: beta
    marks: 3
    mistakes:
      - name: vertical-without-safety-factor
        when: Ns * F > 0.261
        set: {Ns: 0.261}
        credit: 0.25
        feedback: The number lies beyond the table only if the factor of safety is left out of $N_s$.
  - ask: How deep could the cut be with vertical sides, at {% if asked(a) %}the same factor of safety{% else %}the factor of safety that it needs{% endif %}?
    answer: H_v
    marks: 2
    mistakes:
      - name: no-safety-factor
        set: {H_v: cu / (0.261 * gamma)}
        credit: 0.5
        feedback: That is the depth at which the cut would just fail.
      - name: rankine-height
        set: {H_v: 4 * cu / (F * gamma)}
        credit: 0.25
        feedback: Rankine's $4c_u/\gamma$ is for a plane slip, and the table's circle gives a smaller depth.
      - name: crack-depth-given
        set: {H_v: 2 * cu / gamma}
        feedback: That is the depth of a tension crack, so use the stability number for 90°.
      - name: crack-depth-factored
        set: {H_v: 2 * cu / (F * gamma)}
        feedback: That comes from the depth of a tension crack, so use the stability number for 90°.
  - ask: >-
      The cut is dug {{ H }} deep at the angle $\beta$, and is then filled to the top with water, of unit weight
      {{ gamma_w }}. Find its factor of safety if the strength has not changed.
    needs: [a]
    answer: F_w
    marks: 2
    mistakes:
      - name: support-of-water-ignored
        set: {gamma_sub: gamma}
        credit: 0.5
        feedback: The water holds up the face, so the slip is driven by the submerged weight of the clay, $\gamma - \gamma_w$.
      - name: vertical-cut
        set: {F_w: cu / (0.261 * gamma_sub * H)}
        credit: 0.5
        feedback: That stability number is for a vertical cut, and this one is at the angle $\beta$.
      - name: water-taken-as-load
        set: {gamma_sub: gamma + gamma_w}
        credit: 0.25
        feedback: Water in the cut holds up the face, so take its unit weight from that of the clay.

examples:
  # By halving the interval until the factor of safety is 1.5.
  - given: {H: 6, gamma: 19, cu: 35, F: 1.5}
    expect: {beta: 68.155, H_v: 4.7052, F_w: 3.1012}
