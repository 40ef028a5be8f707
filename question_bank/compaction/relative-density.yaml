# Covers: relative density from unit weights, its class, and the unit weight at a specified relative density.
title: Relative density of a sand from its porosity
topic: compaction
minutes: 10

params:
  gd_min:  {range: [13.2, 14.8], step: 0.1, unit: kN/m^3, symbol: '\gamma_{d,\min}'}
  gd_max:  {range: [17.6, 19.2], step: 0.1, unit: kN/m^3, symbol: '\gamma_{d,\max}'}
  n:       {range: [29, 44], step: 0.5, unit: '%'}
  Gs:      {range: [2.65, 2.68], step: 0.01}
  Dr_spec: {choices: [60, 65, 70, 75], unit: '%', symbol: 'D_{r,\mathrm{spec}}'}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  e:     {expr: n / (1 - n), note: Void ratio in the ground}
  gd:    {expr: Gs * gamma_w / (1 + e), unit: kN/m^3, symbol: '\gamma_d', note: Dry unit weight in the ground, plausible: [10, 24]}
  Dr:
    expr: (gd - gd_min) / (gd_max - gd_min) * (gd_max / gd)
    unit: '%'
    note: The definition in void ratios, rewritten in dry unit weights
    plausible: [0, 100]
  state:
    expr: >-
      (("very loose" if Dr < quantity(15, "%") else "loose") if Dr < quantity(35, "%") else "medium dense")
      if Dr < quantity(65, "%") else ("dense" if Dr < quantity(85, "%") else "very dense")
    symbol: '\text{Class}'
  e_max:   {expr: Gs * gamma_w / gd_min - 1, symbol: 'e_{\max}', note: Loosest state}
  e_min:   {expr: Gs * gamma_w / gd_max - 1, symbol: 'e_{\min}', note: Densest state}
  e_spec:  {expr: e_max - Dr_spec * (e_max - e_min), note: Void ratio at the specified relative density}
  gd_spec: {expr: Gs * gamma_w / (1 + e_spec), unit: kN/m^3, symbol: '\gamma_{d,\mathrm{spec}}', note: Dry unit weight there}
  Dr_e:    {expr: (e_max - e) / (e_max - e_min), unit: '%'}

  # Only the other accepted methods use these.
  v_loose: gamma_w / gd_min
  v_dense: gamma_w / gd_max
  v: gamma_w / gd

require:
  - gd_max - gd_min >= quantity(3.6, "kN/m^3")
  - 0.25 < Dr_e < 0.95
  - abs(Dr_e - Dr_spec) > 0.08

text: |
  A deposit of clean sand has a porosity of {{ n }} and $G_s = {{ Gs }}$. In the laboratory its dry unit weight is
  {{ gd_min }} in the loosest state and {{ gd_max }} in the densest. Take $\gamma_w = {{ gamma_w }}$.

  {% if asked(c) %}| Relative density, % | 0–15 | 15–35 | 35–65 | 65–85 | 85–100 |
  |---|---|---|---|---|---|
  | Class | very loose | loose | medium dense | dense | very dense |{% endif %}

parts:
  - ask: Find the dry unit weight of the sand in the deposit.
    answer: gd
    marks: 2
    mistakes:
      - name: porosity-as-void-ratio
        set: {e: n}
        credit: 0.5
        feedback: The porosity must first be made a void ratio, by $e = n / (1 - n)$.
  - ask: Find {% if asked(a) %}its{% else %}the deposit's{% endif %} relative density.
    answer: Dr
    marks: 3
    also_accept:
      - name: through-void-ratios
        set: {Dr: (e_max - e) / (e_max - e_min)}
      - name: through-specific-volumes
        set: {Dr: (v_loose - v) / (v_loose - v_dense)}
        feedback: The void ratio is linear in $1/\gamma_d$.
    mistakes:
      - name: linear-in-unit-weight
        when: Dr < 0.88
        set: {Dr: (gd - gd_min) / (gd_max - gd_min)}
        credit: 0.25
        feedback: Relative density is linear in void ratio, not in unit weight. The factor $\gamma_{d,\max} / \gamma_d$ is missing.
      - name: relative-compaction
        set: {Dr: gd / gd_max}
        feedback: That is the relative compaction, which takes no account of the loosest state.
      - name: measured-from-densest
        when: abs(Dr - 0.5) > 0.04
        set: {Dr: (e - e_min) / (e_max - e_min)}
        credit: 0.5
        feedback: Relative density is zero in the loosest state, so its numerator is $e_{\max} - e$.
  - ask: Classify the deposit.
    answer: state
    choices: [very loose, loose, medium dense, dense, very dense]
    shuffle: false
  - ask: The same sand is to be placed in a fill at a relative density of {{ Dr_spec }}. Find the dry unit weight that is needed.
    answer: gd_spec
    marks: 3
    tolerance: 0.6%  # at 1%, interpolating in unit weight would pass
    mistakes:
      - name: share-of-the-maximum
        set: {gd_spec: Dr_spec * gd_max}
        feedback: That treats the relative density as a relative compaction.
      - name: linear-in-unit-weight
        set: {gd_spec: gd_min + Dr_spec * (gd_max - gd_min)}
        credit: 0.25
        feedback: Relative density is linear in void ratio, not in unit weight.
      - name: measured-from-densest
        set: {e_spec: e_min + Dr_spec * (e_max - e_min)}
        credit: 0.5
        feedback: Relative density is zero in the loosest state, so measure down from $e_{\max}$.

examples:
  - name: relative-density-from-porosity
    given: {n: 30, Gs: 2.67, gd_min: 13.34, gd_max: 21.4}
    expect: {e: 0.42857, gd: 18.335, Dr: 72.331}
  # 1 / gamma_d lies three quarters of the way from 1 / 14 to 1 / 18.
  - name: specified-density
    given: {Gs: 2.65, gd_min: 14, gd_max: 18, Dr_spec: 75}
    expect: {gd_spec: 16.8}
