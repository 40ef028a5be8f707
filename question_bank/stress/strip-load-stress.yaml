# Covers: a uniform strip, under its centre, under an edge and outside it.
title: Stress under and beside a strip footing
topic: stress
minutes: 14

params:
  q: {range: [80, 200], step: 5, unit: kPa}
  B: {range: [2.0, 5.0], step: 0.2, unit: m}
  z: {range: [2.0, 5.0], step: 0.5, unit: m}
  d: {range: [1.0, 2.5], step: 0.5, unit: m}

steps:
  alpha_C: {expr: 2 * atan(B / (2 * z)), unit: rad, note: 'Under the centre $\beta = -\alpha/2$, so the cosine is 1'}
  pC: {expr: q / pi * (alpha_C + sin(alpha_C)), unit: kPa, symbol: '\Delta\sigma_C'}
  alpha_E: {expr: atan(B / z), unit: rad, note: 'Under the edge $\beta = 0$'}
  pE: {expr: q / pi * (alpha_E + sin(alpha_E) * cos(alpha_E)), unit: kPa, symbol: '\Delta\sigma_E'}
  beta_P: {expr: atan(d / z), unit: rad, note: The angle from the vertical to the near edge}
  alpha_P: {expr: atan((B + d) / z) - beta_P, unit: rad, note: The angle that the strip subtends}
  pP: {expr: q / pi * (alpha_P + sin(alpha_P) * cos(alpha_P + 2 * beta_P)), unit: kPa, symbol: '\Delta\sigma_P'}
  twin:
    expr: 2 * pP
    unit: kPa
    symbol: '\Delta\sigma'
    note: 'P is as far from the second footing as from the first, so by symmetry each adds the same'

require:
  - 0.6 * B <= z <= 1.5 * B
  - 0.3 * z <= d <= 0.7 * z

text: |
  A long, flexible strip footing of width $B = {{ B }}$ applies a uniform pressure $q = {{ q }}$ to the surface of an
  elastic half-space. At a depth $z$ and a distance $x$ to the right of its left edge, it adds a vertical stress

  $$\Delta\sigma_z = \frac{q}{\pi}\,[\alpha + \sin\alpha\,\cos(\alpha + 2\beta)]$$

  where $\tan\beta = (x - B)/z$, so that $\beta$ is negative under the footing, and $\tan(\alpha + \beta) = x/z$. Thus $\alpha$
  is the angle, in radians, that the footing subtends at the point. Points C, E and P are all {{ z }} deep.

figure:
  kind: surface-loads
  strip: {left: 0, right: B, label: '$q$ = {{ q }}'}
  points:
    - {x: B / 2, depth: z, name: C}
    - {x: B, depth: z, name: E}
    - {x: B + d, depth: z, name: P}

parts:
  - ask: Find the vertical stress added at C, under the centre of the footing.
    answer: pC
    marks: 3
    mistakes:
      - name: degrees-for-radians
        set: {pC: 'q / pi * (number(alpha_C, "deg") + sin(alpha_C))'}
        credit: 0.75
        feedback: The angle that stands alone must be in radians. The added stress can never be more than $q$.
      - name: sign-of-beta
        set: {pC: q / pi * (alpha_C + sin(alpha_C) * cos(2 * alpha_C))}
        credit: 0.5
        feedback: Under the footing $\beta$ is negative, and under its centre $\alpha + 2\beta = 0$.
      - name: half-the-subtended-angle
        set: {alpha_C: atan(B / (2 * z))}
        credit: 0.5
        feedback: The angle $\alpha$ runs from one edge to the other, so it is twice the angle from the vertical.
      - name: beta-zero-under-centre
        set: {pC: q / pi * (alpha_C + sin(alpha_C) * cos(alpha_C))}
        credit: 0.5
        feedback: The angle $\beta$ is zero under the edge, and under the centre it is $-\alpha/2$.
  - ask: Find the vertical stress added at E, under {% if asked(a) %}its edge{% else %}the footing's edge{% endif %}.
    answer: pE
    marks: 2
    mistakes:
      - name: half-of-the-centre
        set: {pE: pC / 2}
        feedback: The edge has half the centre's stress only just below the surface. Work out the angles at E.
      - name: degrees-for-radians
        set: {pE: 'q / pi * (number(alpha_E, "deg") + sin(alpha_E) * cos(alpha_E))'}
        credit: 0.75
        feedback: The angle that stands alone must be in radians.
  - ask: Find the vertical stress added at P, which is {{ d }} outside that edge.
    needs: [b]
    answer: pP
    marks: 3
    mistakes:
      - name: whole-angle-used
        set: {alpha_P: atan((B + d) / z)}
        credit: 0.5
        feedback: The angle $\alpha$ lies between the lines to the two edges, so take $\beta$ off the angle to the far edge.
      - name: degrees-for-radians
        set: {pP: 'q / pi * (number(alpha_P, "deg") + sin(alpha_P) * cos(alpha_P + 2 * beta_P))'}
        credit: 0.75
        feedback: The angle that stands alone must be in radians.
      - name: beta-not-doubled
        set: {pP: q / pi * (alpha_P + sin(alpha_P) * cos(alpha_P + beta_P))}
        credit: 0.5
        feedback: The cosine is of $\alpha + 2\beta$.
      - name: x-from-near-edge
        set: {beta_P: atan((d - B) / z), alpha_P: atan(d / z) - beta_P}
        credit: 0.5
        feedback: The distance $x$ is measured from the left edge, so it includes the width of the footing.
  - ask: >-
      A second footing, of the same width and pressure, is built parallel to the first, so that P lies under the middle of
      the gap between them. Find the vertical stress that the two add at P.
    needs: [c]
    answer: twin
    marks: 1
    mistakes:
      - name: second-footing-overhead
        set: {twin: pP + pC}
        feedback: P is as far outside the second footing as the first, so each adds the same stress.

examples:
  # The case's stress is the same outside either edge, so the two together give twice 14.566 kPa.
  - name: uniform-strip
    given: {q: 100, B: 4, z: 3, d: 2}
    expect: {pC: 66.816, pE: 44.796, pP: 14.566, twin: 29.132}
