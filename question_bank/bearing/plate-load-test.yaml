# Covers: scaling a plate-load test to a footing on sand and on clay; the shear and settlement criteria.
title: Allowable load on a footing from a plate-load test
topic: bearing
minutes: 16

params:
  Bp:    {choices: [0.30, 0.45, 0.60], unit: m}
  Bf:    {range: [1.2, 2.6], step: 0.1, unit: m}
  stage: {choices: [40, 50, 60, 70, 80], unit: kPa}
  give:  {range: [9, 18], step: 0.2, unit: mm}
  Sf:    {value: 25, unit: mm}
  F:     {value: 3}
  B0:    {value: 0.3, unit: m}

steps:
  q:    {expr: 'stage * [1, 2, 3, 4, 5]', unit: kPa, round: 1}
  q_up: {expr: 6 * stage, unit: kPa, round: 1, symbol: 'q_{\mathrm{ult},p}'}
  s:    {expr: give * q / (q_up - 0.7 * q), unit: mm, round: 0.1, symbol: S}
  q_uf: {expr: q_up * Bf / Bp, unit: kPa, symbol: 'q_{\mathrm{ult},f}', note: 'On sand, the capacity grows in proportion to the width'}
  q_shear: {expr: q_uf / F, unit: kPa}
  scale: {expr: Bf * (Bp + B0) / (Bp * (Bf + B0)), symbol: 'r', note: The bracket in the rule for sand}
  ratio:   {expr: scale^2, symbol: r, note: The footing settles this many times as much as the plate}
  Sp:      {expr: Sf / ratio, unit: mm}
  q_settle: {expr: 'interp(Sp, s, q)', unit: kPa, note: Between the two nearest readings of the test}
  Q:       {expr: 'min(q_shear, q_settle) * Bf^2', unit: kN, note: The lower of the two pressures governs}
  S_clay:  {expr: 's[0] * Bf / Bp', unit: mm, note: 'On clay, the settlement grows in proportion to the width'}

require:
  - s[0] < Sp < s[4]
  - Bf > 2.5 * Bp

text: |
  A plate {{ Bp }} square is loaded at foundation level on a deep, uniform sand. It gives the readings below, and fails
  at {{ q_up }}.

  | Stage | 1 | 2 | 3 | 4 | 5 |
  |---|---|---|---|---|---|
  | Pressure ({{ q | unit }}) | {{ q | cells }} |
  | Settlement ({{ s | unit }}) | {{ s | cells }} |

  A footing {{ Bf }} square {% if asked(a, b, c, d) %}needs a factor of safety of {{ F }} against shear failure, and may settle by no more than
  {{ Sf }}. Neglect the overburden and the weight of the footing.{% else %}is to be built.{% endif %}{% if asked(b, c, d) %} On sand, the settlements of a footing and a plate
  under the same pressure are related by

  $$\frac{S_f}{S_p} = \left[\frac{B_f (B_p + B_0)}{B_p (B_f + B_0)}\right]^2$$

  where $B_f$ and $B_p$ are their widths and $B_0 = {{ B0 }}$.{% endif %}

parts:
  - ask: Scale the plate's capacity to the width of the footing, and find the safe pressure against shear failure.
    answer: q_shear
    marks: 2
    mistakes:
      - name: not-scaled
        set: {q_uf: q_up}
        credit: 0.25
        feedback: The capacity is independent of the width only on clay. On sand it grows in proportion to the width.
      - name: no-safety-factor
        set: {q_shear: q_uf}
        credit: 0.5
        feedback: That is the ultimate capacity. Divide it by the factor of safety.
  - ask: Find the settlement of the plate that corresponds to the permitted settlement of the footing.
    answer: Sp
    marks: 2
    mistakes:
      - name: square-left-out
        set: {ratio: sqrt(ratio)}
        credit: 0.5
        feedback: The ratio in the brackets must be squared.
      - name: inverted-ratio
        set: {Sp: Sf * ratio}
        credit: 0.5
        feedback: Under the same pressure, the plate settles less than the footing.
      - name: rule-for-clay
        set: {Sp: Sf * Bp / Bf}
        credit: 0.25
        feedback: Settlement is in proportion to the width only on clay.
  - ask: Interpolating in a straight line between readings, find the pressure at which the footing reaches its permitted settlement.
    answer: q_settle
    marks: 2
  - ask: Find the allowable load on the footing.
    answer: Q
    marks: 2
    mistakes:
      - name: higher-pressure
        when: abs(q_shear - q_settle) > 0.05 * q_settle
        set: {Q: 'max(q_shear, q_settle) * Bf^2'}
        credit: 0.5
        feedback: Both criteria must be met, so the lower pressure governs.
      - name: footing-width-for-area
        set: {Q: 'min(q_shear, q_settle) * Bf * quantity(1, "m")'}
        credit: 0.5
        feedback: The pressure acts on the whole area of the footing, which is its width squared.
      - name: settlement-pressure-factored
        when: q_settle / F < 0.95 * q_shear
        set: {Q: 'min(q_shear, q_settle / F) * Bf^2'}
        credit: 0.5
        feedback: The factor of safety is against shear failure, and does not apply to the pressure that gives the permitted settlement.
  - ask: Had the same readings come from a deep, uniform clay, what immediate settlement would you expect of the footing under the pressure of stage 1?
    answer: S_clay
    marks: 2
    mistakes:
      - name: sand-rule
        set: {S_clay: 's[0] * ratio'}
        credit: 0.25
        feedback: That rule is for sand. On clay, the settlement grows in proportion to the width.

examples:
  # The ratio is (1.5 x 0.6 / (0.3 x 1.8))^2 = 25/9, and 9 mm is halfway from the third reading to the fourth.
  - given: {Bp: 0.30, Bf: 1.5, stage: 50, s: [2, 4, 7, 11, 18]}
    expect: {q_shear: 500, Sp: 9, q_settle: 175, Q: 393.75, S_clay: 10}
