title: Borrow pit for an embankment
topic: compaction
minutes: 8

params:
  V_fill:   {range: [2000, 9000], step: 100, unit: m^3}
  rho_fill: {range: [1.62, 1.80], step: 0.01, unit: t/m^3, symbol: '\rho_{d,fill}'}
  w_fill:   {range: [15, 20], step: 0.5, unit: '%'}
  rho_pit:  {range: [1.65, 1.85], step: 0.01, unit: t/m^3}
  w_pit:    {choices: [8, 10, 12], unit: '%'}
  rho_w:    {value: 1, unit: t/m^3}

steps:
  rho_d: {expr: rho_pit / (1 + w_pit), unit: t/m^3, note: Dry density in the pit}
  V_pit: {expr: V_fill * rho_fill / rho_d, unit: m^3, note: The dry mass is conserved}
  V_w:   {expr: V_fill * rho_fill * (w_fill - w_pit) / rho_w, unit: m^3, note: Water to add}

require:
  - V_pit > 1.05 * V_fill

text: |
  An embankment of {{ V_fill }} is compacted to a dry density of {{ rho_fill }} at $w$ = {{ w_fill }}.
  The pit soil has a bulk density of {{ rho_pit }} at $w$ = {{ w_pit }}. Take $\rho_w$ = {{ rho_w }}.

parts:
  - {ask: Find the dry density in the pit., answer: rho_d, marks: 2}
  - ask: Find the volume to be dug.
    answer: V_pit
    marks: 4
    mistakes:
      - name: inverted-ratio
        set: {V_pit: V_fill * rho_d / rho_fill}
        credit: 0.25
        feedback: Looser soil takes more room, so the pit is larger than the fill.
  - {ask: Find the volume of water to add., answer: V_w, marks: 4, tolerance: 2%}

examples:
  - given: {V_fill: 1000, rho_fill: 1.65, w_fill: 18, rho_pit: 1.75, w_pit: 12}
    expect: {V_pit: 1056.0, V_w: 99.0}
