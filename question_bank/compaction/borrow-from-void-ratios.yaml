# Covers: the volume of solids is the same in a pit and in a fill.
title: Volume to dig for a fill, from void ratios
topic: compaction
minutes: 3

params:
  Vf: {range: [4000, 40000], step: 500, unit: m^3}
  ef: {range: [0.45, 0.65], step: 0.01}
  ep: {range: [0.78, 1.15], step: 0.01}

steps:
  Vs: {expr: Vf / (1 + ef), unit: m^3, note: 'The volume of solids, which digging and rolling do not change'}
  Vp: {expr: Vs * (1 + ep), unit: m^3}

text: |
  An embankment of {{ Vf }} is to be compacted to a void ratio of {{ ef }}. The soil in the borrow pit has a void ratio
  of {{ ep }}.

parts:
  - ask: Find the volume that must be dug, measured in the pit.
    answer: Vp
    marks: 2
    mistakes:
      - name: inverted-ratio
        set: {Vp: Vf * (1 + ef) / (1 + ep)}
        credit: 0.5
        feedback: The soil is looser in the pit, so it takes up more room there.
      - name: ratio-of-void-ratios
        set: {Vp: Vf * ep / ef}
        credit: 0.25
        feedback: Volume is in proportion to $1 + e$.
      - name: fill-taken-as-solids
        set: {Vs: Vf}
        credit: 0.25
        feedback: The fill has voids too. It is the volume of its solids that is multiplied by $1 + e$.
      - name: change-on-whole-volume
        set: {Vp: Vf * (1 + ep - ef)}
        credit: 0.25
        feedback: The change in void ratio multiplies the volume of the solids, not that of the whole fill.

examples:
  # The solids take up 10000 m3, and their voids in the pit 9000 m3.
  - given: {Vf: 15000, ef: 0.5, ep: 0.9}
    expect: {Vp: 19000}
