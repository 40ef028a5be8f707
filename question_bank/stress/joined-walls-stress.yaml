# Covers: a line load of finite length, under its end, within its length and beyond its end; two joined walls.
title: Stress under two short walls that meet at a corner
topic: stress
minutes: 16

params:
  q: {range: [60, 180], step: 5, unit: kN/m}
  L: {range: [5.0, 9.0], step: 0.5, unit: m}
  W: {range: [3.0, 6.0], step: 0.5, unit: m}
  a: {range: [2.0, 5.0], step: 0.5, unit: m}
  d: {range: [1.0, 2.5], step: 0.5, unit: m}
  z: {range: [3.0, 6.0], step: 0.5, unit: m}

steps:
  t1: {expr: L / sqrt(L^2 + z^2), note: 'A is under the end of the wall, so $x = 0$'}
  F1: 3 * t1 - t1^3
  pA: {expr: q / (2 * pi * z) * F1, unit: kPa, symbol: '\Delta\sigma_A'}
  b:  {expr: L - a, unit: m, note: The length MB}
  t2: {expr: a / sqrt(a^2 + z^2), note: 'Cut the wall at M into AM and MB, which both end there'}
  F2: 3 * t2 - t2^3
  t3: {expr: b / sqrt(b^2 + z^2)}
  F3: 3 * t3 - t3^3
  pM: {expr: q / (2 * pi * z) * (F2 + F3), unit: kPa, symbol: '\Delta\sigma_M'}
  t4: {expr: (L + d) / sqrt((L + d)^2 + z^2), note: 'Carry the wall on to E, and take off the length EA that is not there'}
  F4: 3 * t4 - t4^3
  t5: {expr: d / sqrt(d^2 + z^2)}
  F5: 3 * t5 - t5^3
  pE: {expr: q / (2 * pi * z) * (F4 - F5), unit: kPa, symbol: '\Delta\sigma_E'}
  t6: {expr: W / sqrt(W^2 + b^2 + z^2), note: 'M is opposite the end B of wall BC, at $x = b$'}
  F6: 3 * t6 - t6^3
  pBC: {expr: q * z^3 / (2 * pi * (b^2 + z^2)^2) * F6, unit: kPa, symbol: '\Delta\sigma_{BC}'}
  total: {expr: pM + pBC, unit: kPa, symbol: '\Delta\sigma'}

require:
  - 0.5 * z <= b <= z
  - 0.2 * z <= d <= 0.5 * z
  - a >= 0.5 * z and a != b

text: |
  Wall AB is {{ L }} long, and wall BC, at right angles to it, is {{ W }} long. Each puts a line load $q = {{ q }}$ on
  the surface of an elastic half-space. M is on AB, {{ a }} from A. E is in line with AB, {{ d }} beyond A.

  For a point at depth $z$ that is opposite one **end** of a line load of length $l$, at a horizontal distance $x$
  measured at right angles to the line,

  $$\Delta\sigma_z = \frac{q z^3}{2\pi (x^2 + z^2)^2}\,(3t - t^3), \qquad t = \frac{l}{\sqrt{l^2 + x^2 + z^2}}$$

  Find every stress at a depth of {{ z }}.

figure:
  kind: loaded-plan
  wall: [{x: 0, y: 0}, {x: L, y: 0}, {x: L, y: W}]
  points:
    - {x: -d, y: 0, name: E}
    - {x: 0, y: 0, name: A}
    - {x: a, y: 0, name: M}
    - {x: L, y: 0, name: B}
    - {x: L, y: W, name: C}
  caption: Plan

parts:
  - ask: Find the vertical stress that wall AB alone adds below A.
    answer: pA
    marks: 2
    mistakes:
      - name: endless-wall
        set: {pA: 2 * q / (pi * z)}
        credit: 0.25
        feedback: That is for a wall that runs without end in both directions.
      - name: bracket-not-squared
        set:
          pA: pA * number(z, "m")^2
          pM: pM * number(z, "m")^2
          pE: pE * number(z, "m")^2
          pBC: pBC * number(b^2 + z^2, "m^2")
        credit: 0.5
        feedback: The bracket $x^2 + z^2$ under the line is squared.
      - name: t-squared-for-cubed
        when: 3 * t1 - t1^2 < 0.965 * F1
        set:
          F1: 3 * t1 - t1^2
          F2: 3 * t2 - t2^2
          F3: 3 * t3 - t3^2
          F4: 3 * t4 - t4^2
          F5: 3 * t5 - t5^2
          F6: 3 * t6 - t6^2
        credit: 0.5
        feedback: The second term in the bracket is $t^3$.
  - ask: Find the vertical stress that wall AB alone adds below M.
    answer: pM
    marks: 3
    mistakes:
      - name: one-side-only
        set: {F3: 0}
        credit: 0.5
        feedback: The wall runs both ways from M. Add the stresses from the two lengths.
      - name: other-side-only
        set: {F2: 0}
        credit: 0.5
        feedback: The wall runs both ways from M. Add the stresses from the two lengths.
      - name: bracket-not-squared
        set: {pM: 'pM * number(z, "m")^2'}
        credit: 0.5
        feedback: The bracket $x^2 + z^2$ under the line is squared.
      - name: end-stress-doubled
        set: {pM: 2 * pA}
        credit: 0.25
        feedback: That is for a wall of the whole length on each side of M, so use the lengths AM and MB.
  - ask: Find the vertical stress that wall AB alone adds below E.
    answer: pE
    marks: 3
    mistakes:
      - name: gap-not-subtracted
        set: {t5: 0}
        credit: 0.5
        feedback: There is no wall between E and A, so the stress from that length must be taken off.
      - name: gap-added
        set: {t5: -t5}
        credit: 0.5
        feedback: The length from E to A is not loaded. Subtract its stress, and do not add it.
      - name: bracket-not-squared
        set: {pE: 'pE * number(z, "m")^2'}
        credit: 0.5
        feedback: The bracket $x^2 + z^2$ under the line is squared.
      - name: gap-as-offset
        set: {t4: L / sqrt(L^2 + d^2 + z^2), pE: q * z^3 / (2 * pi * (d^2 + z^2)^2) * F4}
        credit: 0.25
        feedback: E is in line with the wall, so $x = 0$, and the length EA is taken from the length EB.
  - ask: Find the vertical stress that both walls together add below M.
    answer: total
    marks: 3
    mistakes:
      - name: offset-ignored
        set: {t6: W / sqrt(W^2 + z^2), pBC: q / (2 * pi * z) * F6}
        credit: 0.25
        feedback: M is not on the line of BC. Its distance from that line is MB, which is $x$ in the formula.
      - name: bracket-not-squared
        set: {total: 'pM * number(z, "m")^2 + pBC * number(b^2 + z^2, "m^2")'}
        credit: 0.5
        feedback: The bracket $x^2 + z^2$ under the line is squared.
      - name: offset-from-far-end
        when: abs(a - b) > 0.2 * z
        set: {t6: W / sqrt(W^2 + a^2 + z^2), pBC: q * z^3 / (2 * pi * (a^2 + z^2)^2) * F6}
        credit: 0.5
        feedback: Wall BC starts at B, so its distance from M is MB and not AM.
      - name: doubled-for-two-walls
        set: {total: 2 * pM}
        feedback: Wall BC is not over M, so it adds less than AB does.

examples:
  # By numerical integration of the point load along each wall.
  - name: two-joined-walls
    given: {q: 120, L: 7, W: 5, a: 3, d: 1.5, z: 4}
    expect: {pA: 9.3116, pM: 16.004, pE: 4.6009, pBC: 2.0248, total: 18.028}
