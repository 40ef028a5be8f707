# Covers: the dry density of a fill, its relative compaction, and whether it meets a specification.
title: Does a fill meet its relative compaction?
topic: compaction
minutes: 4

params:
  rho_max: {range: [1620, 1950], step: 5, unit: kg/m^3, symbol: '\rho_{d,\mathrm{max}}'}
  spec:    {choices: [90, 92, 95], unit: '%'}
  miss:    {range: [1.5, 6.0], step: 0.1, unit: '%'}
  side:    {choices: [-1, 1]}
  S_opt:   {range: [65, 85], step: 1, unit: '%'}

steps:
  w:       {expr: 'S_opt * (quantity(1000, "kg/m^3") / rho_max - 1 / 2.7)', unit: '%', round: 0.1}
  rho:     {expr: (spec + side * miss) * rho_max * (1 + w), unit: kg/m^3, round: 5}
  rho_d:   {expr: rho / (1 + w), unit: kg/m^3}
  RC:      {expr: rho_d / rho_max, unit: '%', symbol: '\mathrm{RC}'}
  verdict: '"yes" if RC >= spec else "no"'

text: |
  A layer of compacted fill has a bulk density of {{ rho }} at a water content of {{ w }}. A Proctor test on the same soil
  gave a maximum dry density of {{ rho_max }}. The specification asks for a relative compaction of at least {{ spec }}.

parts:
  - ask: Find the dry density of the layer.
    answer: rho_d
    marks: 2
    mistakes:
      - name: one-minus-w
        when: w > 0.12
        set: {rho_d: rho * (1 - w)}
        credit: 0.25
        feedback: Water content is a share of the dry mass, so divide by $1 + w$.
      - name: multiplied-by-one-plus-w
        set: {rho_d: rho * (1 + w)}
        credit: 0.25
        feedback: The dry density is less than the bulk density. Divide by $1 + w$.
  - ask: Find {% if asked(a) %}its{% else %}the layer's{% endif %} relative compaction.
    answer: RC
    marks: 1
    mistakes:
      - name: bulk-density-used
        set: {RC: rho / rho_max}
        credit: 0.25
        feedback: Relative compaction compares two dry densities.
      - name: definition-inverted
        when: RC < 0.98
        set: {RC: rho_max / rho_d}
        feedback: The field value goes on top, and the laboratory maximum below.
  - ask: Does the layer meet the specification?
    answer: verdict
    choices: ['yes', 'no']
    shuffle: false

examples:
  # A cubic metre holds 1700 kg of solids and 238 kg of water.
  - given: {rho: 1938, w: 14, rho_max: 1820, spec: 95}
    expect: {rho_d: 1700, RC: 93.407, verdict: 'no'}
