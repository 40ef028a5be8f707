# Covers: a point load on and off its axis, and adding the stresses from several loads.
title: Stress under a group of three columns
topic: stress
minutes: 12

params:
  QA: {range: [500, 1200], step: 50, unit: kN, symbol: Q_A}
  QB: {range: [800, 1600], step: 50, unit: kN, symbol: Q_B}
  QC: {range: [700, 1500], step: 50, unit: kN, symbol: Q_C}
  a:  {range: [2.4, 4.4], step: 0.2, unit: m}
  b:  {range: [2.0, 4.0], step: 0.5, unit: m}
  z:  {range: [4.0, 7.0], step: 0.5, unit: m}

steps:
  pA: {expr: 3 * QA / (2 * pi * z^2), unit: kPa, symbol: '\Delta\sigma_A', note: 'On the axis of A, $r = 0$'}
  pB: {expr: 3 * QB * z^3 / (2 * pi * (a^2 + z^2)^2.5), unit: kPa, symbol: '\Delta\sigma_B', note: 'For B, $r = a$'}
  rC: {expr: sqrt(a^2 + b^2), unit: m, symbol: r_C, note: From A to C in plan}
  pC: {expr: 3 * QC * z^3 / (2 * pi * (rC^2 + z^2)^2.5), unit: kPa, symbol: '\Delta\sigma_C'}
  total: {expr: pA + pB + pC, unit: kPa, symbol: '\Delta\sigma', note: 'The soil is elastic, so the stresses add'}
  r1: {expr: a / 2, unit: m, note: From M to A and to B}
  r2: {expr: sqrt(r1^2 + b^2), unit: m, note: From M to C}
  pAB: {expr: 3 * (QA + QB) * z^3 / (2 * pi * (r1^2 + z^2)^2.5), unit: kPa, symbol: '\Delta\sigma_{M,AB}'}
  pMC: {expr: 3 * QC * z^3 / (2 * pi * (r2^2 + z^2)^2.5), unit: kPa, symbol: '\Delta\sigma_{M,C}'}
  pM: {expr: pAB + pMC, unit: kPa, symbol: '\Delta\sigma_M'}

  # Only the other accepted methods use these.
  bracket: 1 + (a / z)^2

require:
  - 0.45 * z <= a <= 0.9 * z
  - 0.45 * z <= b <= 0.8 * z

text: |
  Three columns stand on small footings at the surface of a deep, uniform soil. A carries {{ QA }}, B carries {{ QB }} and
  C carries {{ QC }}. B is {{ a }} east of A, and C is {{ b }} north of B. Treat each as a point load $Q$, which at a depth
  $z$ and a horizontal distance $r$ adds a vertical stress

  $$\Delta\sigma_z = \frac{3 Q z^3}{2\pi (r^2 + z^2)^{5/2}}$$

figure:
  kind: loaded-plan
  columns:
    - {x: 0, y: 0, name: A}
    - {x: a, y: 0, name: B}
    - {x: a, y: b, name: C}
  points:
    - {x: a / 2, y: 0, name: M}
  caption: Plan, with north at the top

parts:
  - ask: Find the vertical stress that column A alone adds {{ z }} below its own centre.
    answer: pA
    marks: 2
    mistakes:
      - name: depth-squared-not-cubed
        set:
          pA: pA / number(z, "m")
          pB: pB / number(z, "m")
          pC: pC / number(z, "m")
          pAB: pAB / number(z, "m")
          pMC: pMC / number(z, "m")
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
  - ask: Find the vertical stress that column B alone adds at that same point, {{ z }} below A.
    needs: [a]
    answer: pB
    marks: 2
    mistakes:
      - name: stress-on-the-axis
        set: {pB: 3 * QB / (2 * pi * z^2)}
        credit: 0.25
        feedback: That is the stress on the axis of B. The point is off that axis, by the distance from B to A.
      - name: slant-distance-as-depth
        set: {pB: 3 * QB / (2 * pi * (a^2 + z^2))}
        credit: 0.25
        feedback: Stress falls away faster to the side than downwards, so the slant distance cannot be used as a depth.
      - name: depth-squared-not-cubed
        set: {pB: 'pB / number(z, "m")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
    also_accept:
      - name: through-the-factor
        set: {pB: 3 * QB / (2 * pi * z^2 * bracket^2.5)}
        feedback: This is the same formula, in terms of $r/z$.
  - ask: Find the vertical stress that all three columns add at that point.
    needs: [a]
    answer: total
    marks: 3
    mistakes:
      - name: diagonal-missed
        set: {rC: b}
        credit: 0.5
        feedback: The distance to C is measured from A, along the diagonal.
      - name: distances-added
        set: {rC: a + b}
        credit: 0.5
        feedback: The distance to C is the hypotenuse, not the sum of the two sides.
      - name: depth-squared-not-cubed
        set: {total: 'total / number(z, "m")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
  - ask: Find the vertical stress that all three columns add {{ z }} below M, which is midway between A and B.
    answer: pM
    marks: 3
    mistakes:
      - name: third-column-left-out
        set: {pM: pAB}
        credit: 0.5
        feedback: Column C is not in line with M, but it still adds stress there.
      - name: depth-squared-not-cubed
        set: {pM: 'pM / number(z, "m")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
      - name: distances-added
        set: {r2: r1 + b}
        credit: 0.5
        feedback: The distance from M to C is the hypotenuse, not the sum of the two sides.
      - name: diagonal-missed
        when: pMC * ((r2^2 + z^2) / (b^2 + z^2))^2.5 - pMC > 0.035 * pM
        set: {r2: b}
        credit: 0.5
        feedback: The distance to C is measured from M, along the diagonal.
      - name: column-stresses-averaged
        set: {pM: (pA + pB) / 2}
        feedback: Stress does not vary linearly with distance, so find each column's stress at M and add them.

examples:
  # By a separate calculation from Boussinesq's formula.
  - name: three-columns
    given: {QA: 800, QB: 1200, QC: 1000, a: 3, b: 4, z: 5}
    expect: {pA: 15.279, pB: 10.625, pC: 3.3762, total: 29.280, pM: 35.646}
