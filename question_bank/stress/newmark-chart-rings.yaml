# Covers: deriving the radii of the rings of Newmark's chart, and building a chart from them.
title: Building a Newmark chart
topic: stress
minutes: 18

params:
  AB:      {range: [40, 50], step: 1, unit: mm, symbol: '\mathrm{AB}'}
  sectors: {choices: [16, 20, 24], symbol: s}
  i:       {choices: [2, 3, 4, 5]}
  j:       {choices: [6, 7, 8, 9]}
  rings:   {value: 10, symbol: n}
  N:       {range: [35, 120], step: 1}
  q:       {range: [60, 200], step: 5, unit: kPa}

steps:
  ki: {expr: i / rings, symbol: k_i, note: Each ring adds a tenth of the pressure}
  ri: {expr: AB * sqrt(1 / (1 - ki)^(2 / 3) - 1), unit: mm, symbol: r_i, note: On the chart AB stands for $z$}
  kj: {expr: j / rings, symbol: k_j}
  rj: {expr: AB * sqrt(1 / (1 - kj)^(2 / 3) - 1), unit: mm, symbol: r_j}
  IV: {expr: 1 / (rings * sectors), symbol: I_N, note: The influence value is one over the number of blocks}
  p:  {expr: IV * N * q, unit: kPa, symbol: '\Delta\sigma_z'}
  radii: {expr: 'AB * sqrt(1 / (1 - [1, 2, 3, 4, 5, 6, 7, 8, 9] / rings)^(2 / 3) - 1)', unit: mm}

text: |
  A circle of radius $r$ that carries a uniform pressure $q$ adds, at a depth $z$ below its centre, a vertical stress

  $$\Delta\sigma_z = q\left[1 - \frac{1}{[1 + (r/z)^2]^{3/2}}\right]$$

  A Newmark chart is to have {{ rings }} rings of equal influence, counting the central disc as the first and the unbounded
  outer one as the last. Rays divide it into {{ sectors }} equal sectors, and its depth scale AB is {{ AB }} long.

parts:
  - ask: Derive the radius of the loaded circle for which $\Delta\sigma_z / q$ has a given value $k$. Explain why the outer edge of the last ring cannot be drawn.
    rubric:
      - {point: 'Rearranges to $1 + (r/z)^2 = (1 - k)^{-2/3}$.', marks: 1}
      - {point: 'Notes that $k = 1$ needs an infinite radius.', marks: 1}
  - ask: Write that radius $r$ in terms of $z$ and $k$.
    needs: [a]
    formula: z * sqrt(1 / (1 - k)^(2 / 3) - 1)
    variables: {z: [1, 12], k: [0.05, 0.95]}
    mistakes:
      - name: power-inverted
        formula: z * sqrt(1 / (1 - k)^1.5 - 1)
        credit: 0.25
        feedback: To undo a power of 3/2, raise both sides to the power 2/3.
      - name: root-forgotten
        formula: z * (1 / (1 - k)^(2 / 3) - 1)
        credit: 0.25
        feedback: That uses $(r/z)^2$. Take its square root first.
  - ask: Find the outer radius of ring {{ i }} on the chart.
    answer: ri
    marks: 2
    mistakes:
      - name: power-inverted
        set: {ri: AB * sqrt(1 / (1 - ki)^1.5 - 1)}
        credit: 0.5
        feedback: To undo a power of 3/2, raise both sides to the power 2/3.
      - name: root-forgotten
        set: {ri: AB * (1 / (1 - ki)^(2 / 3) - 1)}
        credit: 0.5
        feedback: That uses $(r/z)^2$. Take its square root first.
      - name: depth-scale-left-out
        set: {ri: 'ri / number(AB, "mm")'}
        credit: 0.5
        feedback: That is $r/z$, so multiply it by the length AB, which stands for $z$.
      - name: root-and-depth-scale-left-out
        set: {ri: 'quantity(1, "mm") * (1 / (1 - ki)^(2 / 3) - 1)'}
        credit: 0.25
        feedback: That is $(r/z)^2$, so take its square root and multiply by the length AB.
  - ask: Find the outer radius of ring {{ j }} on the chart.
    answer: rj
    marks: 1
    mistakes:
      - name: root-forgotten
        set: {rj: AB * (1 / (1 - kj)^(2 / 3) - 1)}
        credit: 0.25
        feedback: That uses $(r/z)^2$. Take its square root first.
      - name: power-inverted
        set: {rj: AB * sqrt(1 / (1 - kj)^1.5 - 1)}
        credit: 0.25
        feedback: To undo a power of 3/2, raise both sides to the power 2/3.
      - name: depth-scale-left-out
        set: {rj: 'rj / number(AB, "mm")'}
        credit: 0.25
        feedback: That is $r/z$, so multiply it by the length AB, which stands for $z$.
      - name: root-and-depth-scale-left-out
        set: {rj: 'quantity(1, "mm") * (1 / (1 - kj)^(2 / 3) - 1)'}
        feedback: That is $(r/z)^2$, so take its square root and multiply by the length AB.
  - ask: Draw one quarter of the chart at full size, with its depth scale.
    rubric:
      - {point: 'Nine arcs have the right radii, to about 1 mm.', marks: 2}
      - {point: 'The rays are equally spaced, with a quarter of the {{ sectors }} sectors in the right angle.', marks: 1}
      - {point: 'The line AB is drawn {{ AB }} long, and named as the depth.', marks: 1}
    solution: 'The radii are {% for r in radii %}{{ r }}{% if not loop.last %}, {% endif %}{% endfor %}.'
  - ask: >-
      The plan of a raft that applies {{ q }} is drawn to scale on the whole chart, and covers {{ N }} blocks. Find the
      vertical stress that it adds at the point and depth for which it was drawn.
    answer: p
    marks: 2
    mistakes:
      - name: outer-ring-not-counted
        set: {IV: 1 / ((rings - 1) * sectors)}
        credit: 0.5
        feedback: The unbounded outer ring has its share of the blocks too, though it is not drawn.
      - name: usual-influence-value
        when: sectors != 20
        set: {IV: 0.005}
        credit: 0.75
        feedback: An influence value of 0.005 belongs to a chart of 200 blocks, and this one has a different number.
      - name: sectors-as-blocks
        set: {IV: 1 / sectors}
        credit: 0.5
        feedback: The chart has a block in every sector of every ring.
      - name: chart-of-a-thousand-blocks
        set: {IV: 0.001}
        credit: 0.5
        feedback: An influence value of 0.001 belongs to a chart of 1000 blocks, so count the blocks of this one.

examples:
  - name: newmark-ring-radii
    given: {AB: 50, i: 3, j: 9}
    expect: {ri: 25.905, rj: 95.415, radii: [13.488, 20.025, 25.905, 31.848, 38.321, 45.881, 55.485, 69.354, 95.415]}
  # 64 blocks of 160 are 0.4 of the pressure.
  - name: sixteen-sectors
    given: {sectors: 16, N: 64, q: 150}
    expect: {IV: 0.00625, p: 60}
