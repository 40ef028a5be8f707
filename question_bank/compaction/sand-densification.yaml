# Covers: the loosest void ratio from a known relative density, and the settlement when the sand is made denser.
title: Settlement of a sand fill that is vibrated to a higher relative density
topic: compaction
minutes: 12

params:
  H:       {range: [2.5, 8.0], step: 0.5, unit: m}
  loosest: {range: [0.78, 0.98], step: 0.01}
  e_min:   {range: [0.38, 0.50], step: 0.01, symbol: 'e_{\min}'}
  Dr1:     {range: [20, 42], step: 2, unit: '%', symbol: 'D_{r1}'}
  Dr2:     {choices: [70, 75, 80, 85], unit: '%', symbol: 'D_{r2}'}
  w:       {range: [5, 11], step: 0.5, unit: '%'}
  Gs:      {range: [2.65, 2.68], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma: {expr: Gs * gamma_w * (1 + w) / (1 + loosest - Dr1 * (loosest - e_min)), unit: kN/m^3, round: 0.1}
  gd:    {expr: gamma / (1 + w), unit: kN/m^3, symbol: '\gamma_d', note: Dry unit weight as placed}
  e1:    {expr: Gs * gamma_w / gd - 1, note: Void ratio as placed, plausible: [0.2, 1.5]}
  e_max:
    expr: (e1 - Dr1 * e_min) / (1 - Dr1)
    symbol: 'e_{\max}'
    note: 'From $D_r = (e_{\max} - e) / (e_{\max} - e_{\min})$'
    plausible: [0.3, 2]
  e2:    {expr: e_max - Dr2 * (e_max - e_min), note: Void ratio after vibration, plausible: [0.2, 1.5]}
  dH:    {expr: H * (e1 - e2) / (1 + e1), unit: mm, symbol: '\Delta H', note: The thickness is in proportion to $1 + e$}

  # Only the other accepted methods use these.
  v: Gs * gamma_w / gd
  gd2: {expr: Gs * gamma_w / (1 + e2), unit: kN/m^3}
  Hs: {expr: H / (1 + e1), unit: m}
  H2: {expr: Hs * (1 + e2), unit: m}

require:
  - 0.36 <= loosest - e_min <= 0.5
  - (1 + e1) / (1 + e2) > 1.09

text: |
  A wide sand fill, {{ H }} thick, has been placed at a relative density of {{ Dr1 }}. Its bulk unit weight is
  {{ gamma }} at a water content of {{ w }}. The sand has $G_s = {{ Gs }}$, and a void ratio of {{ e_min }} in its densest
  state. The whole thickness is now to be vibrated to a relative density of {{ Dr2 }}. No sand is added, and none moves
  sideways. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  layers:
    - {thickness: H, material: sand, label: "Sand fill, $D_r$ = {{ Dr1 }}\n$\\gamma$ = {{ gamma }}, $w$ = {{ w }}"}
  base: rock
  base_label: Firm ground

parts:
  - ask: Find the void ratio of the fill as placed.
    answer: e1
    marks: 2
    mistakes:
      - name: bulk-unit-weight-used
        set: {gd: gamma}
        credit: 0.5
        feedback: The void ratio follows from the dry unit weight, so first divide by $1 + w$.
      - name: one-plus-e
        set: {e1: Gs * gamma_w / gd}
        credit: 0.5
        feedback: That is $1 + e$.
    also_accept:
      - name: one-plus-e-first
        set: {e1: v - 1}
        feedback: $G_s \gamma_w / \gamma_d$ is $1 + e$.
  - ask: Find the void ratio of the sand in its loosest state.
    answer: e_max
    marks: 3
    mistakes:
      - name: measured-from-densest
        set: {e_max: e_min + (e1 - e_min) / Dr1}
        credit: 0.5
        feedback: Relative density is zero in the loosest state, so its numerator is $e_{\max} - e$.
  - ask: Find the void ratio after vibration.
    answer: e2
    marks: 2
    mistakes:
      - name: measured-from-densest
        set: {e2: e_min + Dr2 * (e_max - e_min)}
        credit: 0.5
        feedback: Relative density is zero in the loosest state, so measure down from $e_{\max}$.
  - ask: Find how far the surface of the fill settles.
    answer: dH
    marks: 3
    mistakes:
      - name: solids-height-missed
        set: {dH: H * (e1 - e2)}
        credit: 0.5
        feedback: The change in void ratio multiplies the height of solids, $H / (1 + e_1)$.
      - name: final-void-ratio-below
        set: {dH: H * (e1 - e2) / (1 + e2)}
        credit: 0.5
        feedback: The given thickness belongs to the first void ratio, so divide by $1 + e_1$.
    also_accept:
      - name: through-dry-unit-weights
        set: {dH: H * (1 - gd / gd2)}
        feedback: The layer keeps its dry weight.
      - name: old-thickness-less-new
        set: {dH: H - H2}
        feedback: The height of the solids does not change.

examples:
  - name: four-metre-fill
    given: {H: 4, gamma: 17, w: 8, Gs: 2.65, e_min: 0.45, Dr1: 35, Dr2: 75}
    expect: {e1: 0.65154, e_max: 0.76007, e2: 0.52752, dH: 300.39}
