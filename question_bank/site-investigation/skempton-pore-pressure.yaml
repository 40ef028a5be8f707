# Covers: Skempton's B and A from the two stages of a triaxial test; the pore pressure under a new load.
title: Skempton's pore pressure parameters
topic: site-investigation
minutes: 14

params:
  cell0:    {range: [100, 200], step: 25, unit: kPa, symbol: '\sigma_{3,0}'}
  rise:     {range: [100, 200], step: 10, unit: kPa}
  u0:       {range: [10, 40], step: 1, unit: kPa}
  B_true:   {range: [0.60, 0.92], step: 0.01}
  A_true:   {range: [0.20, 0.60], step: 0.01}
  phi_true: {range: [24, 31], step: 0.5, unit: deg}
  H:        {range: [3.0, 7.0], step: 0.5, unit: m}
  gamma:    {range: [18.0, 20.5], step: 0.5, unit: kN/m^3}
  k:        {range: [0.35, 0.60], step: 0.05}

steps:
  cell1:    {expr: cell0 + rise, unit: kPa, round: 1, symbol: '\sigma_{3,1}'}
  u1:       {expr: u0 + B_true * rise, unit: kPa, round: 1}
  gain:     2 * sin(phi_true) / (1 - sin(phi_true))
  deviator: {expr: (cell1 - u1) * gain / (1 + A_true * B_true * gain), unit: kPa, round: 1, symbol: '\sigma_d'}
  u2:       {expr: u1 + A_true * B_true * deviator, unit: kPa, round: 1}
  B:        {expr: (u1 - u0) / (cell1 - cell0), note: Only the all-round pressure changes in the first stage, plausible: [0, 1]}
  A:        {expr: (u2 - u1) / (B * deviator), note: 'In the second stage, $\Delta u = BA\sigma_d$'}
  d1:       {expr: gamma * H, unit: kPa, symbol: '\Delta\sigma_1', note: Stresses added by the fill}
  d3:       {expr: k * d1, unit: kPa, symbol: '\Delta\sigma_3'}
  du:       {expr: B * (d3 + A * (d1 - d3)), unit: kPa, symbol: '\Delta u'}

text: |
  A specimen of compacted clay is tested in a triaxial cell, with no drainage at any stage. The cell pressure is raised,
  and the specimen is then sheared to failure. Use Skempton's equation in the form
  $\Delta u = B[\Delta\sigma_3 + A(\Delta\sigma_1 - \Delta\sigma_3)]$, and take $A$ and $B$ as constants.

  | Stage | Cell pressure (kPa) | Deviator stress (kPa) | Pore pressure (kPa) |
  |---|---|---|---|
  | At the start | {{ cell0 | number }} | 0 | {{ u0 | number }} |
  | Cell pressure raised | {{ cell1 | number }} | 0 | {{ u1 | number }} |
  | At failure | {{ cell1 | number }} | {{ deviator | number }} | {{ u2 | number }} |

parts:
  - ask: Find $B$.
    answer: B
    marks: 2
    mistakes:
      - name: readings-for-changes
        set: {B: u1 / cell1}
        credit: 0.5
        feedback: The parameters relate changes of pressure, so take off the readings at the start.
      - name: definition-inverted
        set: {B: 1 / B}
        credit: 0.25
        feedback: $B$ is the rise in pore pressure over the rise in cell pressure, so it is never more than 1.
      - name: initial-pore-pressure-kept
        when: u0 > 0.04 * (u1 - u0)
        set: {B: u1 / (cell1 - cell0)}
        credit: 0.5
        feedback: $B$ compares two changes, so take off the pore pressure at the start.
  - ask: Find $A$.
    answer: A
    marks: 3
    mistakes:
      - name: product-ab-given
        set: {A: (u2 - u1) / deviator}
        credit: 0.5
        feedback: That is the product $AB$. Divide it by $B$.
      - name: both-stages-counted
        set: {A: (u2 - u0) / (B * deviator)}
        credit: 0.5
        feedback: Only the rise in pore pressure during shear is due to the deviator stress.
      - name: readings-for-changes
        set: {A: u2 / (B * deviator)}
        credit: 0.5
        feedback: The parameters relate changes of pressure, so take off the pore pressure at the start of shearing.
      - name: pore-pressure-over-deviator
        set: {A: u2 / deviator}
        credit: 0.25
        feedback: Take only the rise in pore pressure during shear, and divide it by $B$ as well as by the deviator stress.
  - ask: >-
      A bank of this clay is raised quickly by {{ H }} of fill that weighs {{ gamma }}. At a point within it, the vertical
      stress rises by the full weight of the new fill, and the horizontal stress by {{ k }} times as much. These are the
      principal stresses. Find the rise in pore pressure there.
    answer: du
    marks: 3
    mistakes:
      - name: major-stress-for-deviator
        set: {du: B * (d3 + A * d1)}
        credit: 0.5
        feedback: $A$ multiplies the difference between the two increases in stress.
      - name: b-on-first-term-only
        set: {du: B * d3 + A * (d1 - d3)}
        credit: 0.5
        feedback: In this form of the equation, $B$ multiplies both terms.
      - name: fill-as-all-round-pressure
        set: {du: B * d1}
        credit: 0.25
        feedback: The horizontal stress rises by less than the vertical one, and the difference acts through $A$.
  - ask: Which of these are true of the parameters?
    choices:
      - In a saturated soft clay, $B$ is close to 1.
      - In a heavily overconsolidated clay, $A$ at failure can be negative.
      - As the degree of saturation falls, $B$ rises.
      - In a sensitive, normally consolidated clay, $A$ at failure is close to 0.
    answer:
      - In a saturated soft clay, $B$ is close to 1.
      - In a heavily overconsolidated clay, $A$ at failure can be negative.
    solution: Air makes the pore fluid compressible, which lowers $B$. A clay that tends to dilate has a low $A$, and one that collapses a high $A$.

examples:
  # B = 80/100 and AB = 48/120. The fill adds 100 kPa and 50 kPa.
  - given: {cell0: 100, cell1: 200, u0: 20, u1: 100, u2: 148, deviator: 120, H: 5, gamma: 20, k: 0.5}
    expect: {B: 0.8, A: 0.5, du: 60}
