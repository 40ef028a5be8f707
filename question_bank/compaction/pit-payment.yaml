# Covers: deriving that volume goes as 1 + e; pit volume from void ratios; dry weight moved; payment for the soil dug.
title: Pit volume from void ratios, and payment to the landowner
topic: compaction
minutes: 14

params:
  V_fill:  {range: [20000, 340000], step: 5000, unit: m^3}
  e_fill:  {range: [0.42, 0.68], step: 0.01}
  n_pit:   {range: [43, 54], step: 0.5, unit: '%'}
  Gs:      {range: [2.65, 2.74], step: 0.01}
  rate:    {range: [35, 90], step: 5, unit: Tk/m^3, symbol: r}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  e_pit:   {expr: n_pit / (1 - n_pit), note: Void ratio in the pit}
  V_s:     {expr: V_fill / (1 + e_fill), unit: m^3, note: Volume of solids in the fill}
  V_pit:   {expr: V_s * (1 + e_pit), unit: m^3, note: 'The same solids, with the voids that they have in the pit'}
  W_s:     {expr: V_s * Gs * gamma_w, unit: kN, note: Weight of the solids}
  payment: {expr: V_pit * rate, unit: Tk, note: The landowner is paid for the hole}

require:
  - V_pit > 1.12 * V_fill

text: |
  An earth dam of finished volume {{ V_fill }} is to be compacted to a void ratio of {{ e_fill }}. The soil has
  $G_s = {{ Gs }}$, and comes from farmland where its porosity is {{ n_pit }}. The landowner is paid {{ rate }} on
  the volume dug, measured in the pit. Take $\gamma_w = {{ gamma_w }}$, and assume that no soil is lost.

figure:
  kind: haulage
  pits:
    - {name: Borrow pit, data: "$n$ = {{ n_pit }}\n{{ rate }}"}
  fill: {name: Earth dam, data: "$V$ = {{ V_fill }}\n$e$ = {{ e_fill }}"}

parts:
  - ask: >-
      A body of soil has a volume $V_1$ at a void ratio $e_1$, and is compacted to a void ratio $e_2$. With the help of a
      phase diagram, derive its new volume $V_2$.
    rubric:
      - {point: 'The phase diagram has $V_v = e V_s$, so that $V = V_s (1 + e)$.', marks: 1}
      - {point: 'States that $V_s$ does not change, and equates $V / (1 + e)$ in the two states.', marks: 1}
  - ask: Write your result for $V_2$ in terms of $V_1$, $e_1$ and $e_2$.
    needs: [a]
    formula: V1 * (1 + e2) / (1 + e1)
    variables: {V1: [100, 5000], e1: [0.7, 1.2], e2: [0.4, 0.7]}
    mistakes:
      - name: ratio-of-void-ratios
        formula: V1 * e2 / e1
        feedback: Only the voids are in proportion to $e$. The whole volume is in proportion to $1 + e$.
      - name: inverted-ratio
        formula: V1 * (1 + e1) / (1 + e2)
        credit: 0.25
        feedback: A smaller void ratio means a smaller volume, so $1 + e_2$ goes on top.
  - ask: Find the volume to be dug for the dam, measured in the pit.
    answer: V_pit
    marks: 3
    mistakes:
      - name: porosity-as-void-ratio
        set: {e_pit: n_pit}
        credit: 0.5
        feedback: The pit's porosity must first be made a void ratio, by $e = n / (1 - n)$.
      - name: inverted-ratio
        set: {V_pit: V_fill * (1 + e_fill) / (1 + e_pit)}
        credit: 0.5
        feedback: Looser soil takes more room, so the pit is larger than the fill.
      - name: ratio-of-void-ratios
        set: {V_pit: V_fill * e_pit / e_fill}
        credit: 0.25
        feedback: Only the voids are in proportion to $e$. The whole volume is in proportion to $1 + e$.
  - ask: Find the dry weight of the soil that is moved.
    answer: W_s
    marks: 2
    mistakes:
      - name: voids-ignored
        set: {W_s: V_fill * Gs * gamma_w}
        credit: 0.25
        feedback: $G_s \gamma_w$ is the unit weight of the grains alone, so it multiplies the volume of solids.
      - name: volumes-mixed
        set: {W_s: V_pit * Gs * gamma_w / (1 + e_fill)}
        credit: 0.5
        feedback: The dry unit weight of the fill goes with the volume of the fill, not with that of the pit.
      - name: pit-taken-as-solids
        set: {W_s: V_pit * Gs * gamma_w}
        credit: 0.25
        feedback: The soil in the pit has voids, and only the volume of its solids is multiplied by $G_s \gamma_w$.
  - ask: Find the payment due to the landowner.
    answer: payment
    marks: 2
    mistakes:
      - name: rate-on-fill-volume
        set: {payment: V_fill * rate}
        credit: 0.25
        feedback: The rate is paid on the volume dug, not on the finished volume.

examples:
  - name: pit-volume-from-void-ratios
    given: {V_fill: 3.3e5, e_fill: 0.7, e_pit: 1.2, Gs: 2.7}
    expect: {V_pit: 4.2706e5, V_s: 1.9412e5, W_s: 5.1416e6}
  - name: pit-compensation-cost
    given: {n_pit: 90, e_fill: 0.4056, V_fill: 20000, rate: 40}
    expect: {V_pit: 1.4229e5, payment: 5.6915e6}
