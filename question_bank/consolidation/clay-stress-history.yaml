# Covers: judging whether a clay is normally consolidated from its liquidity index, its c/p ratio and its OCR.
title: Is the clay normally consolidated?
topic: consolidation
minutes: 12

params:
  z:       {range: [6.0, 14.0], step: 0.5, unit: m}
  zw:      {range: [1.0, 3.0], step: 0.5, unit: m}
  PL:      {range: [19, 27], step: 1, unit: '%'}
  PI_true: {range: [20, 36], step: 1, unit: '%'}
  history: {choices: [1, 1, 1, 1, 2.0, 2.6, 3.2, 4.0]}
  scatter: {range: [-0.08, 0.08], step: 0.02}
  spread:  {range: [0.94, 1.06], step: 0.02}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  LL:    {expr: PL + PI_true, unit: '%', round: 1}
  w:     {expr: PL + PI_true * (0.8 / history + scatter), unit: '%', round: 0.1}
  gamma: {expr: 2.7 * (1 + w) / (1 + 2.7 * w) * gamma_w, unit: kN/m^3, round: 0.1}
  cu:    {expr: (0.10 + 0.4 * PI_true) * p0 * history^0.8 * spread, unit: kPa, round: 1}
  pc:    {expr: history * p0 * (1.03 + scatter / 4), unit: kPa, round: 1, symbol: "\\sigma'_c"}
  Ip:    {expr: LL - PL, unit: '%', note: Plasticity index}
  IL:    {expr: (w - PL) / Ip, symbol: I_L, note: Where the water content lies between the limits}
  p0:    {expr: gamma * z - gamma_w * (z - zw), unit: kPa, symbol: "\\sigma'_0", note: Total stress less pore pressure}
  c_nc:
    expr: (0.10 + 0.004 * number(Ip, "%")) * p0
    unit: kPa
    symbol: 'c_{u,\mathrm{NC}}'
    note: The strength that this overburden alone would give
  OCR:   {expr: pc / p0, note: Overconsolidation ratio}
  state: {expr: '"overconsolidated" if OCR > 1.2 else "normally consolidated"', symbol: '\text{state}'}

text: |
  A sample is taken from a depth of {{ z }} in a deep clay. The water table is {{ zw }} below the ground, and the clay
  is saturated throughout, with a unit weight of {{ gamma }}. The tests on the sample gave these results.

  | Water content | Liquid limit | Plastic limit | Undrained strength | Preconsolidation pressure |
  |---|---|---|---|---|
  | {{ w }} | {{ LL }} | {{ PL }} | {{ cu }} | {{ pc }} |

  A normally consolidated clay usually has a liquidity index from 0.6 to 1, and an undrained strength close to that given
  by $c_u/\sigma'_0 = 0.10 + 0.004\,I_p$, with $I_p$ in per cent. To allow for the errors of testing, class the
  clay as normally consolidated if its overconsolidation ratio is from 0.8 to 1.2. Take $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the liquidity index, as a decimal.
    answer: IL
    marks: 2
    mistakes:
      - name: consistency-index
        when: abs(IL - 0.5) > 0.02
        set: {IL: (LL - w) / Ip}
        credit: 0.25
        feedback: That is the consistency index. The liquidity index is measured up from the plastic limit.
      - name: over-liquid-limit
        set: {IL: (w - PL) / LL}
        credit: 0.25
        feedback: Divide by the plasticity index, not by the liquid limit.
  - ask: Find the effective vertical stress that the sample carried in the ground.
    answer: p0
    marks: 2
    mistakes:
      - name: total-stress
        set: {p0: gamma * z}
        credit: 0.5
        feedback: That is the total stress. Take off the pore pressure.
      - name: submerged-throughout
        set: {p0: (gamma - gamma_w) * z}
        credit: 0.5
        feedback: The pore pressure is measured from the water table, not from the ground surface.
  - ask: What undrained strength would a normally consolidated clay of this plasticity have at this depth?
    answer: c_nc
    marks: 2
    mistakes:
      - name: index-as-a-decimal
        set: {c_nc: (0.10 + 0.004 * Ip) * p0}
        credit: 0.75
        feedback: The correlation takes the plasticity index in per cent.
  - ask: Find the overconsolidation ratio from the preconsolidation pressure.
    answer: OCR
    marks: 1
    mistakes:
      - name: definition-inverted
        when: OCR > 1.03
        set: {OCR: p0 / pc}
        feedback: The ratio is the greatest past stress over the present one.
  - ask: What does the evidence show the clay to be?
    answer: state
    choices: [normally consolidated, overconsolidated, underconsolidated]
    shuffle: false
    marks: 1
    solution: >
      The liquidity index of {{ IL }} and the measured strength of {{ cu }} agree with this. A normally consolidated clay
      has a high liquidity index and about the strength that its plasticity predicts. An overconsolidated clay is drier and stronger than
      its present overburden can explain.

examples:
  - given: {w: 35, PL: 22, LL: 50, z: 10, zw: 1, gamma: 18, gamma_w: 10, pc: 225}
    expect: {IL: 0.46429, p0: 90, c_nc: 19.08, OCR: 2.5, state: overconsolidated}
