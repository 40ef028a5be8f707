# Covers: the density index (relative density) from dry unit weights, and its class.
title: Density index of a sand from its dry unit weights
topic: compaction
minutes: 4

params:
  gamma_min: {range: [13.6, 15.0], step: 0.1, unit: kN/m^3, symbol: '\gamma_{d,\mathrm{min}}'}
  gamma_max: {range: [17.4, 18.8], step: 0.1, unit: kN/m^3, symbol: '\gamma_{d,\mathrm{max}}'}
  share:     {range: [0.17, 0.77], step: 0.01}

steps:
  gamma_d: {expr: gamma_min + share * (gamma_max - gamma_min), unit: kN/m^3, round: 0.1}
  ID:      {expr: gamma_max * (gamma_d - gamma_min) / (gamma_d * (gamma_max - gamma_min)), unit: '%', symbol: I_D}
  state:   '"loose" if ID < 0.35 else "medium dense" if ID < 0.65 else "dense"'

  # Only the other accepted method uses these.
  v:       {expr: 1 / gamma_d, unit: m^3/kN}
  v_max:   {expr: 1 / gamma_min, unit: m^3/kN}
  v_min:   {expr: 1 / gamma_max, unit: m^3/kN}

require:
  - 0.17 < ID < 0.83

text: |
  A sand has a dry unit weight of {{ gamma_d }} in the ground. In the laboratory, its least and greatest dry unit weights
  are {{ gamma_min }} and {{ gamma_max }}.

parts:
  - ask: Find its density index (relative density).
    answer: ID
    marks: 3
    mistakes:
      - name: linear-in-unit-weight
        set: {ID: (gamma_d - gamma_min) / (gamma_max - gamma_min)}
        credit: 0.25
        feedback: The index is linear in the void ratio, which brings in a factor $\gamma_{d,\mathrm{max}}/\gamma_d$.
      - name: relative-compaction
        set: {ID: gamma_d / gamma_max}
        feedback: That is the relative compaction.
      - name: inverted-ratio
        set: {ID: gamma_d * (gamma_d - gamma_min) / (gamma_max * (gamma_max - gamma_min))}
        credit: 0.5
        feedback: The last factor is the greatest unit weight over the actual one.
    also_accept:
      - name: through-the-volumes
        set: {ID: (v_max - v) / (v_max - v_min)}
        feedback: This is the same index, from the volume of a unit weight of solids in each state.
  - ask: Describe the sand. It is loose below a density index of 35%, dense above 65%, and medium dense in between.
    needs: [a]
    answer: state
    choices: [loose, medium dense, dense]
    shuffle: false

examples:
  # From the three void ratios, with any specific gravity.
  - given: {gamma_min: 14.2, gamma_max: 18, gamma_d: 16.1}
    expect: {ID: 55.901, state: medium dense}
