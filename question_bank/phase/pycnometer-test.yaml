# Covers: the specific gravity of solids, and then the water content of a moist sample, by pycnometer.
title: Specific gravity and water content by pycnometer
topic: phase
minutes: 12

params:
  M1:       {range: [480, 640], step: 1, unit: g}
  capacity: {range: [860, 980], step: 1, unit: g}
  dry:      {range: [300, 480], step: 1, unit: g}
  M:        {range: [320, 480], step: 5, unit: g}
  Gs_true:  {range: [2.58, 2.78], step: 0.01}
  w_true:   {range: [11, 24], step: 0.5, unit: '%'}

steps:
  M2:  {expr: M1 + dry, unit: g, round: 1}
  M4:  {expr: M1 + capacity, unit: g, round: 1}
  M3:  {expr: M4 + dry * (1 - 1 / Gs_true), unit: g, round: 1}
  M5:  {expr: M4 + M / (1 + w_true) * (1 - 1 / Gs_true), unit: g, round: 1}
  M_s: {expr: M2 - M1, unit: g, note: Mass of the dry soil}
  M_w: {expr: M_s + M4 - M3, unit: g, note: Mass of the water whose place the solids take}
  Gs:  {expr: M_s / M_w, note: The solids against an equal volume of water, plausible: [1.5, 4]}
  M_d:
    expr: (M5 - M4) * Gs / (Gs - 1)
    unit: g
    note: Only the solids make the full jar heavier, and they do so by $M_d (1 - 1/G_s)$
  w:   {expr: (M - M_d) / M_d, unit: '%', note: Water content of the moist sample}

  # Only the other accepted methods use these.
  wet_ratio: M / (M5 - M4) * (Gs - 1) / Gs

text: |
  The specific gravity of a sand is measured with a pycnometer, a jar that can be filled to exactly the same volume
  each time. All trapped air is removed, and the temperature does not change.

  | Weighing | Contents of the pycnometer | Mass with contents |
  |---|:--|--:|
  | $M_1$ | Empty | {{ M1 }} |
  | $M_2$ | Oven-dry sand | {{ M2 }} |
  | $M_3$ | The same sand, topped up with water | {{ M3 }} |
  | $M_4$ | Water only, to the top | {{ M4 }} |

  {% if asked(c, d) %}Later, {{ M }} of the same kind of sand, still moist from the site, is put into the empty pycnometer and topped up
  with water. The pycnometer and its contents then have a mass of $M_5 = {{ M5 }}$.{% endif %}

figure:
  kind: pycnometer
  weighings:
    - {label: $M_1$}
    - {label: $M_2$, soil: true}
    - {label: $M_3$, soil: true, water: true}
    - {label: $M_4$, water: true}

parts:
  - ask: Find the mass of water that has the same volume as the particles of the oven-dry sand.
    answer: M_w
    marks: 2
    mistakes:
      - name: submerged-mass
        set: {M_w: M3 - M4}
        credit: 0.25
        feedback: That is the mass of the solids less the water that they displace.
      - name: topping-up-water-given
        set: {M_w: M3 - M2}
        feedback: That is the water round the sand. Take it from the water that fills the jar alone, $M_4 - M_1$.
  - {ask: Find the specific gravity of the solids., answer: Gs, marks: 2}
  - ask: Find the mass of solids in the moist sample.
    answer: M_d
    marks: 3
    mistakes:
      - name: displaced-water-ignored
        set: {M_d: M5 - M4}
        credit: 0.25
        feedback: The solids push out their own volume of water, so their mass is more than $M_5 - M_4$.
      - name: first-sample-reused
        when: abs(M_s / M_d - 1) > 0.04
        set: {M_d: M_s}
        feedback: That is the oven-dry sample. The moist one is another, whose solids follow from $M_5 - M_4$ and $G_s$.
  - ask: Find the water content of the moist sample.
    answer: w
    marks: 2
    mistakes:
      - name: over-moist-mass
        set: {w: (M - M_d) / M}
        credit: 0.25
        feedback: Water content is measured against the dry soil, not the moist soil.
    also_accept:
      - name: in-one-formula
        set: {w: wet_ratio - 1}
        feedback: Moist mass over dry mass is $1 + w$.
  - ask: If some air had stayed trapped in the sand at weighing $M_3$, what would it have done to the measured $G_s$?
    choices: [made it too low, made it too high, made no difference]
    answer: made it too low
    solution: The air takes the place of water, so $M_3$ is too small and the solids seem to have more volume than they do.

examples:
  - name: pycnometer-gs
    given: {M_s: 200, M3: 1500, M4: 1400}
    expect: {Gs: 2}
  # Solids of Gs = 2.65: 400 g dry, and then 350 g with 70 g of water.
  - given: {M1: 550, M2: 950, M3: 1749.057, M4: 1500, M: 420, M5: 1717.925}
    expect: {M_w: 150.94, Gs: 2.65, M_d: 350, w: 20}
