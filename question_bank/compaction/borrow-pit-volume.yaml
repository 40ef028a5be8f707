title: Borrow pit, water and haulage for an embankment
topic: compaction
minutes: 12

params:
  V_fill:   {range: [30000, 52000], step: 500, unit: m^3}
  rho_fill: {range: [1.58, 1.72], step: 0.01, unit: t/m^3, symbol: '\rho_{d,\mathrm{fill}}'}
  w_fill:   {range: [19, 22.5], step: 0.5, unit: '%'}
  rho_pit:  {range: [1.50, 1.78], step: 0.01, unit: t/m^3}
  w_pit:    {range: [11, 13], step: 0.5, unit: '%'}
  bulking:  {choices: [10, 12, 15, 18, 20], unit: '%', symbol: b}
  truck:    {choices: [8, 10, 12], unit: m^3, symbol: 'V_\mathrm{truck}'}
  c_soil:   {range: [900, 1250], step: 25, unit: Tk}
  c_water:  {range: [250, 400], step: 25, unit: Tk}
  rho_w:    {value: 1.00, unit: t/m^3}
  Gs:       {value: 2.67}

steps:
  rho_d:
    expr: rho_pit / (1 + w_pit)
    unit: t/m^3
    symbol: '\rho_{d,\mathrm{pit}}'
    note: Dry density in the pit
  M_s:     {expr: V_fill * rho_fill, unit: t, note: Mass of solids that the fill needs}
  V_pit:   {expr: M_s / rho_d, unit: m^3, note: The same solids come out of the pit}
  V_w:     {expr: M_s * (w_fill - w_pit) / rho_w, unit: m^3, note: 'Water in the fill, less the water that came with the soil'}
  V_loose: {expr: V_pit * (1 + bulking), unit: m^3, note: The soil swells when it is dug}
  N_soil:  {expr: ceil(V_loose / truck), note: 'Trips with soil, rounded up'}
  N_water: {expr: ceil(V_w / truck), note: 'Trips with water, rounded up'}
  cost:    {expr: N_soil * c_soil + N_water * c_water, unit: Tk, note: Soil and water together}
  S_fill:  {expr: w_fill * Gs / (Gs * rho_w / rho_fill - 1), unit: '%'}

  # Only the other accepted methods use these.
  M_new: {expr: M_s * (1 + w_fill), unit: t}
  M_old: {expr: V_pit * rho_pit, unit: t}

require:
  - V_pit > 1.05 * V_fill
  - w_fill - w_pit >= 0.08  # Any less, and new wet mass less old is a small difference of large numbers.
  - 0.7 < S_fill < 0.95

text: |
  A road embankment with a finished volume of {{ V_fill }} is to be compacted to a dry density of {{ rho_fill }} at a
  water content of {{ w_fill }}. The soil in the borrow pit has a bulk density of {{ rho_pit }} and a water content of
  {{ w_pit }}{% if asked(c, d) %}, and its volume increases by {{ bulking }} when it is dug. Soil and water are both hauled in loads of
  {{ truck }}.{% else %}.{% endif %}{% if asked(d) %} One trip costs {{ c_soil }} with soil and {{ c_water }} with water.{% endif %} Take $\rho_w = {{ rho_w }}$, and
  assume that no soil or water is lost on the way.

figure:
  kind: haulage
  pits:
    - name: Borrow pit
      data: |
        $\rho$ = {{ rho_pit }}
        $w$ = {{ w_pit }}
  truck:
    name: Haulage
    data: |
      {{ truck }} a load
      bulking {{ bulking }}
  fill:
    name: Embankment
    data: |
      $V$ = {{ V_fill }}
      $\rho_d$ = {{ rho_fill }}, $w$ = {{ w_fill }}

parts:
  - ask: Find the volume of soil to be dug, measured in the pit.
    answer: V_pit
    marks: 4
    mistakes:
      - name: inverted-ratio
        set: {V_pit: V_fill * rho_d / rho_fill}
        credit: 0.5
        feedback: Looser soil takes more room, so the pit is larger than the fill.
      - name: bulk-density-used
        set: {rho_d: rho_pit}
        credit: 0.5
        feedback: It is the dry mass that is conserved, so the pit's bulk density must first be made a dry density.
  - ask: Find the volume of water to be added.
    answer: V_w
    marks: 3
    mistakes:
      - name: total-water
        set: {V_w: M_s * w_fill / rho_w}
        credit: 0.5
        feedback: That is all the water in the fill. The soil brings some of it from the pit.
      - name: water-from-bulk-mass
        set: {V_w: V_pit * rho_pit * (w_fill - w_pit) / rho_w}
        credit: 0.5
        feedback: Water content is a share of the dry mass, not of the moist mass.
    also_accept:
      - name: new-wet-mass-less-old
        when: w_pit >= 0.11 and w_fill - w_pit >= 0.08  # On other data its band would hold wrong methods too.
        set: {V_w: (M_new - M_old) / rho_w}
        feedback: The water to add is the new wet mass less the old.
  - ask: Find the number of truck trips needed for the soil.
    answer: N_soil
    marks: 2
    mistakes:
      - name: bulking-forgotten
        set: {V_loose: V_pit}
        credit: 0.5
        feedback: Trucks carry the soil loose, when it takes more room than it did in the pit.
  - ask: Find the total cost of hauling the soil and the water.
    answer: cost
    marks: 3

examples:
  - name: borrow-volume-and-water
    given: {V_fill: 1000, rho_fill: 1.65, w_fill: 18, rho_pit: 1.75, w_pit: 12}
    expect: {V_pit: 1056.0, V_w: 99.0}
  # A fill of bulk density 2 t/m3 at w = 21%, from a pit with e = 0.79 and Gs = 2.65 at w = 18%.
  - name: haulage-pit-a
    given: {V_fill: 4e6, rho_fill: 1.652893, w_fill: 21, rho_pit: 1.746927, w_pit: 18, bulking: 10, truck: 10, c_soil: 1000, c_water: 300}
    expect: {M_s: 6.6116e6, V_pit: 4.4659e6, V_loose: 4.9125e6, N_soil: 4.9125e5, V_w: 1.9835e5, N_water: 19835, cost: 4.9720e8}
  - name: pit-denser-than-fill
    given: {V_fill: 1, rho_fill: 1.72, rho_d: 1.82}
    expect: {V_pit: 0.94505}
