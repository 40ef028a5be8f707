# Covers: grading limits for a filter, and the choice of a material; the two jobs of a filter.
title: Grading of a protective filter
topic: seepage
minutes: 12

params:
  fine:   {range: [0.08, 0.30], step: 0.01, unit: mm}
  middle: {range: [1.5, 2.0], step: 0.1}
  spread: {range: [2.4, 3.8], step: 0.1}
  a:      {choices: [4, 5]}
  b:      {choices: [4, 5]}
  place:  {range: [0.35, 0.65], step: 0.05}
  gap:    {range: [2.0, 2.8], step: 0.1}
  turn:   {choices: [1, 2, 3]}

steps:
  D15: {expr: fine, unit: mm, round: 0.01, symbol: 'D_{15}'}
  D50: {expr: middle * fine, unit: mm, round: 0.01, symbol: 'D_{50}'}
  D85: {expr: spread * fine, unit: mm, round: 0.01, symbol: 'D_{85}'}
  # Three materials, each `gap` times coarser than the last. The one numbered `turn` lies within the limits.
  F15: {expr: 'b * D15 * (a * D85 / (b * D15))^place * gap^([1, 2, 3] - turn)', unit: mm, round: 0.01}
  X15: {expr: 'F15[0]', unit: mm, round: 0.01, symbol: 'D_{15,X}'}
  Y15: {expr: 'F15[1]', unit: mm, round: 0.01, symbol: 'D_{15,Y}'}
  Z15: {expr: 'F15[2]', unit: mm, round: 0.01, symbol: 'D_{15,Z}'}
  X85: {expr: 3.4 * X15, unit: mm, round: 0.1, symbol: 'D_{85,X}'}
  Y85: {expr: 3.0 * Y15, unit: mm, round: 0.1, symbol: 'D_{85,Y}'}
  Z85: {expr: 3.7 * Z15, unit: mm, round: 0.1, symbol: 'D_{85,Z}'}

  D_max: {expr: a * D85, unit: mm, symbol: 'D_{15,\max}', note: The filter's pores must be small enough to stop the sand's coarser grains}
  D_min: {expr: b * D15, unit: mm, symbol: 'D_{15,\min}', note: The filter must be much more permeable than the sand}
  pick:
    expr: '"X" if D_min <= X15 <= D_max else "Y" if D_min <= Y15 <= D_max else "Z"'
    symbol: '\text{material}'
    note: Only one has its $D_{15}$ between the limits
  D85_F:
    expr: 'X85 if pick == "X" else Y85 if pick == "Y" else Z85'
    unit: mm
    symbol: 'D_{85,\mathrm{first}}'
    note: The first filter is now the base soil
  D_two: {expr: a * D85_F, unit: mm, symbol: 'D_{15,\mathrm{second}}'}

require:
  - turn == 1 or F15[0] < 0.9 * D_min
  - turn == 2 or F15[1] < 0.9 * D_min or F15[1] > 1.1 * D_max
  - turn == 3 or F15[2] > 1.1 * D_max
  - min(F15) > 1.2 * D15

text: |
  A filter is to protect a sand where seepage leaves it at the toe of a weir. The sand has
  $D_{15} = {{ D15 }}$, $D_{50} = {{ D50 }}$ and $D_{85} = {{ D85 }}$. The filter must meet Terzaghi's two rules.
  Use a ratio of {{ a }} in the rule that limits how coarse it may be, and {{ b }} in the rule that limits how fine it may
  be. Three materials are on offer.

  | Material | X | Y | Z |
  |---|---|---|---|
  | $D_{15}$ (mm) | {{ X15 | number }} | {{ Y15 | number }} | {{ Z15 | number }} |
  | $D_{85}$ (mm) | {{ X85 | number }} | {{ Y85 | number }} | {{ Z85 | number }} |

parts:
  - ask: State the two jobs of a filter, and say what each asks of its grading.
    rubric:
      - {point: 'It holds back the grains of the sand, so its pores, and hence its finer grains, must be small enough.', marks: 1}
      - {point: 'It lets the water out with little loss of head, so it must be coarse enough to be much more permeable.', marks: 1}
  - ask: Find the largest $D_{15}$ that the filter may have.
    answer: D_max
    marks: 2
    mistakes:
      - name: wrong-size-of-base
        set: {D_max: a * D15}
        credit: 0.25
        feedback: The filter need only stop the coarser grains, which then trap the rest. So compare it with the sand's $D_{85}$.
      - name: median-size-used
        set: {D_max: a * D50}
        credit: 0.25
        feedback: The rule against piping compares the filter's $D_{15}$ with the sand's $D_{85}$.
      - name: filter-ratios-swapped
        when: a != b
        set: {D_max: b * D85}
        credit: 0.5
        feedback: Use the ratio that is given for the rule on how coarse the filter may be.
  - ask: Find the smallest $D_{15}$ that the filter may have.
    answer: D_min
    marks: 2
    mistakes:
      - name: wrong-size-of-base
        set: {D_min: b * D85}
        credit: 0.25
        feedback: The finer grains govern permeability, so compare the filter's $D_{15}$ with the sand's $D_{15}$.
      - name: filter-ratios-swapped
        when: a != b
        set: {D_min: a * D15}
        credit: 0.5
        feedback: Use the ratio that is given for the rule on how fine the filter may be.
      - name: divided-by-filter-ratio
        set: {D_min: D15 / b}
        credit: 0.25
        feedback: The filter must be coarser than the sand to drain it, so multiply by the ratio.
      - name: coarse-size-over-filter-ratio
        set: {D_min: D85 / b}
        feedback: The filter must be coarser than the sand to drain it, so multiply the sand's $D_{15}$ by the ratio.
  - ask: Which material meets both rules?
    answer: pick
    choices: [X, Y, Z]
    shuffle: false
    marks: 2
  - ask: A second, coarser layer is to be laid over the material that you chose, as a filter for it. Find the largest $D_{15}$ that this layer may have.
    needs: [d]
    answer: D_two
    marks: 2
    mistakes:
      - name: filter-ratios-swapped
        when: a != b
        set: {D_two: b * D85_F}
        credit: 0.5
        feedback: Use the ratio that is given for the rule on how coarse the filter may be.
      - name: wrong-size-of-base
        set: {D85_F: 'X15 if pick == "X" else Y15 if pick == "Y" else Z15'}
        credit: 0.25
        feedback: The first filter is now the soil to be held back, so use its $D_{85}$.

examples:
  - name: fine-sand
    given: {D15: 0.1, D85: 0.4, a: 4, b: 5, F15: [0.3, 0.9, 2.7], X85: 1.0, Y85: 2.7, Z85: 10}
    expect: {D_max: 1.6, D_min: 0.5, pick: Y, D_two: 10.8}
