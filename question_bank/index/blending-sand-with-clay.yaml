# Covers: the sand needed to bring a clay down to a target plasticity index.
title: Sand to reduce the plasticity of a clay
topic: index
minutes: 10

params:
  LL:     {range: [36, 54], step: 1, unit: '%', symbol: w_L}
  PL:     {range: [17, 26], step: 1, unit: '%', symbol: w_P}
  target: {range: [6, 12], step: 1, unit: '%', symbol: 'I_{P,\mathrm{mix}}'}
  M_clay: {range: [40, 180], step: 5, unit: t}
  w_clay: {range: [14, 24], step: 1, unit: '%'}
  w_sand: {range: [4, 8], step: 1, unit: '%'}

steps:
  PI:      {expr: LL - PL, unit: '%', symbol: I_P, note: Plasticity index of the clay}
  p:       {expr: 1 - target / PI, unit: '%', note: 'The clay''s share of the blend is $I_{P,\mathrm{mix}} / I_P$, and the rest is sand', plausible: [0, 100]}
  Md_clay: {expr: M_clay / (1 + w_clay), unit: t, symbol: 'M_{d,\mathrm{clay}}', note: Dry mass of the clay}
  Md_sand: {expr: Md_clay * p / (1 - p), unit: t, symbol: 'M_{d,\mathrm{sand}}', note: Sand and clay are in the ratio $p$ to $1 - p$}
  M_sand:  {expr: Md_sand * (1 + w_sand), unit: t, note: The sand comes with its own water}

  # Only the other accepted methods use these.
  Md_blend: {expr: Md_clay / (1 - p), unit: t}

require:
  - 0.3 < p < 0.46 or 0.54 < p < 0.72
  - PI > 0.73 * (LL - quantity(20, "%"))

text: |
  A clay with a liquid limit of {{ LL }} and a plastic limit of {{ PL }} is too plastic for the surface of an earth road.
  It is to be blended with a non-plastic sand to bring its plasticity index down to {{ target }}. Assume that the
  plasticity index of a blend is the mean of those of its two soils, weighted by their dry masses. {% if asked(c, d) %}The stockpile of clay
  has a moist mass of {{ M_clay }} at a water content of {{ w_clay }}, and all of it is to be used.{% endif %}

parts:
  - {ask: Find the plasticity index of the clay., answer: PI, marks: 1}
  - ask: Find the percentage of sand in the blend, by dry mass.
    answer: p
    marks: 3
    mistakes:
      - name: share-of-clay
        set: {p: target / PI}
        credit: 0.5
        feedback: That is the share of clay. The sand is the rest.
  - ask: Find the dry mass of sand that is needed.
    answer: Md_sand
    marks: 3
    mistakes:
      - name: share-of-clay-mass
        set: {Md_sand: Md_clay * p}
        credit: 0.5
        feedback: The percentage of sand is a share of the whole blend, not of the clay.
      - name: moist-clay-used
        set: {Md_clay: M_clay}
        credit: 0.5
        feedback: The proportions are by dry mass, so take the water out of the clay's mass first.
      - name: one-minus-w-and-share-of-clay
        set: {Md_clay: M_clay * (1 - w_clay), Md_sand: Md_clay * p}
        credit: 0.25
        feedback: The dry mass is the moist mass over $1 + w$, and the percentage of sand is a share of the whole blend.
      - name: moist-clay-and-share-of-clay
        set: {Md_sand: M_clay * p}
        credit: 0.25
        feedback: Take the water out of the clay's mass first, and treat the percentage of sand as a share of the whole blend.
    also_accept:
      - name: blend-less-clay
        set: {Md_sand: Md_blend - Md_clay}
        feedback: The sand is the rest of the dry blend.
  - ask: The sand is delivered at a water content of {{ w_sand }}. Find the moist mass to be ordered.
    answer: M_sand
    marks: 1

examples:
  # 100 t of dry clay with Ip = 25 in 250 t of blend gives Ip = 10.
  - given: {LL: 45, PL: 20, target: 10, M_clay: 120, w_clay: 20, w_sand: 6}
    expect: {PI: 25, p: 60, Md_sand: 150, M_sand: 159}
