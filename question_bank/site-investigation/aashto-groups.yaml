# Covers: the AASHTO groups of a fine and a granular soil; the group index and the partial index.
# The limits of the groups were checked against public copies of the table in AASHTO M 145.
title: AASHTO groups and group indices
topic: site-investigation
minutes: 14

# Percentages are plain numbers here, as in the formula for the group index.
params:
  FA:   {range: [55, 88], step: 1, symbol: F_A}
  LLA:  {range: [28, 68], step: 1, symbol: 'LL_A'}
  PLA:  {range: [16, 38], step: 1, symbol: 'PL_A'}
  FB:   {range: [22, 34], step: 1, symbol: F_B}
  LLB:  {range: [30, 50], step: 1, symbol: 'LL_B'}
  PLB:  {range: [14, 24], step: 1, symbol: 'PL_B'}
  A40:  {range: [90, 96], step: 1}
  A10:  {range: [97, 100], step: 1}
  B40:  {range: [42, 60], step: 1}
  B10:  {range: [66, 88], step: 1}

steps:
  PIA: {expr: LLA - PLA, symbol: 'PI_A'}
  group_A:
    expr: >-
      ("A-4" if LLA <= 40 else "A-5") if PIA <= 10
      else "A-6" if LLA <= 40 else "A-7-5" if PIA <= LLA - 30 else "A-7-6"
    note: Over 35% of soil A is fines
  GI_1: {expr: '(FA - 35) * (0.2 + 0.005 * (LLA - 40))', symbol: 'GI_1', note: The term in the liquid limit}
  GI_2: {expr: '0.01 * (FA - 15) * (PIA - 10)', symbol: 'GI_2', note: The term in the plasticity index}
  GI_A: {expr: GI_1 + GI_2, symbol: 'GI_A'}
  PIB: {expr: LLB - PLB, symbol: 'PI_B'}
  group_B: {expr: '"A-2-6" if LLB <= 40 else "A-2-7"', note: 'Soil B is granular, and its plasticity index is over 10'}
  GI_B:
    expr: '0.01 * (FB - 15) * (PIB - 10)'
    symbol: 'GI_B'
    note: Groups A-2-6 and A-2-7 take only the term in the plasticity index

require:
  - 7 <= PIA < 0.85 * (LLA - 8)
  - PIA > 0.45 * (LLA - 20)
  - GI_A >= 3
  - abs(PIA - PLA) >= 2
  - 15 <= PIB < 0.85 * (LLB - 8)

text: |
  Two inorganic soils are proposed for the subgrade of a road. All values are in percent.

  | Soil | Passing 2 mm | Passing 0.425 mm | Passing 0.075 mm, $F$ | Liquid limit, $LL$ | Plastic limit |
  |---|---|---|---|---|---|
  | A | {{ A10 }} | {{ A40 }} | {{ FA }} | {{ LLA }} | {{ PLA }} |
  | B | {{ B10 }} | {{ B40 }} | {{ FB }} | {{ LLB }} | {{ PLB }} |

  Neither is in AASHTO group A-1 or A-3. The other groups are as follows. An A-7 soil is A-7-5 if $PI \le LL - 30$, and
  otherwise A-7-6.

  | Plasticity | $F \le 35$, $LL \le 40$ | $F \le 35$, $LL > 40$ | $F > 35$, $LL \le 40$ | $F > 35$, $LL > 40$ |
  |---|---|---|---|---|
  | $PI \le 10$ | A-2-4 | A-2-5 | A-4 | A-5 |
  | $PI > 10$ | A-2-6 | A-2-7 | A-6 | A-7 |

  {% if asked(b, d) %}The group index is $(F - 35)[0.2 + 0.005(LL - 40)] + 0.01(F - 15)(PI - 10)$, with no upper or lower limit on any
  bracket. For groups A-2-6 and A-2-7, only the term in $PI$ is used.{% endif %}

parts:
  - ask: Give the group of soil A.
    answer: group_A
    choices: [A-4, A-5, A-6, A-7-5, A-7-6]
    shuffle: false
    marks: 2
    mistakes:
      - name: subgroups-swapped
        when: PIA > 10 and LLA > 40
        set: {group_A: '"A-7-6" if PIA <= LLA - 30 else "A-7-5"'}
        credit: 0.5
        feedback: An A-7 soil is A-7-5 when its plasticity index is no more than $LL - 30$, and A-7-6 when it is more.
      - name: plastic-limit-for-index
        when: PIA <= 10
        set: {PIA: PLA}
        credit: 0.5
        feedback: The plasticity index is the liquid limit less the plastic limit.
  - ask: Find the group index of soil A, before it is rounded to a whole number.
    answer: GI_A
    marks: 3
    mistakes:
      - name: plastic-limit-for-index
        set: {PIA: PLA, PIB: PLB}
        credit: 0.5
        feedback: The plasticity index is the liquid limit less the plastic limit.
      - name: partial-index-given
        set: {GI_A: GI_2}
        credit: 0.5
        feedback: A soil with over 35% of fines takes both terms.
      - name: first-bracket-repeated
        when: 0.2 * abs(PIA - 10) > 0.03 * GI_A
        set: {GI_2: 0.01 * (FA - 35) * (PIA - 10)}
        credit: 0.5
        feedback: The term in the plasticity index has $F - 15$, not $F - 35$.
      - name: brackets-limited
        when: abs((min(FA - 35, 40) * (0.2 + 0.005 * min(max(LLA - 40, 0), 20)) + 0.4 * min(max(PIA - 10, 0), 20)) / GI_A - 1) > 0.03
        set: {GI_1: 'min(FA - 35, 40) * (0.2 + 0.005 * min(max(LLA - 40, 0), 20))', GI_2: '0.4 * min(max(PIA - 10, 0), 20)'}
        credit: 0.5
        feedback: An older form of the index keeps each bracket between limits. Here every bracket is used as it comes, even if it is negative.
  - ask: Give the group of soil B.
    answer: group_B
    choices: [A-2-4, A-2-5, A-2-6, A-2-7, A-6, A-7-6]
    shuffle: false
    marks: 2
    mistakes:
      - name: granular-taken-as-fine
        set: {group_B: '"A-6" if LLB <= 40 else "A-7-6"'}
        feedback: No more than 35% of soil B passes the 0.075 mm sieve, so it is in one of the A-2 groups.
  - ask: Find the group index of soil B, before it is rounded to a whole number.
    answer: GI_B
    marks: 2
    mistakes:
      - name: full-index-given
        set: {GI_B: 'GI_B + (FB - 35) * (0.2 + 0.005 * (LLB - 40))'}
        credit: 0.5
        feedback: For this group, use only the term in the plasticity index.
      - name: plastic-limit-for-index
        when: PIB != PLB
        set: {PIB: PLB}
        credit: 0.5
        feedback: The plasticity index is the liquid limit less the plastic limit.
      - name: coarser-sieve-as-fines
        set: {GI_B: (B40 - 35) * (0.2 + 0.005 * (LLB - 40)) + 0.01 * (B40 - 15) * (PIB - 10)}
        feedback: $F$ is the percentage that passes the 0.075 mm sieve, not the 0.425 mm one.
    also_accept:
      - name: index-for-own-group
        set: {GI_B: 'GI_B + (FB - 35) * (0.2 + 0.005 * (LLB - 40)) if group_B != "A-2-6" and group_B != "A-2-7" else GI_B'}
        feedback: The group decides whether the term in the liquid limit is used.

examples:
  # Soil A: 35 x 0.25 + 0.01 x 55 x 16. Soil B: 0.01 x 15 x 8.
  - given: {FA: 70, LLA: 50, PLA: 24, FB: 30, LLB: 36, PLB: 18}
    expect: {group_A: A-7-6, GI_A: 17.55, group_B: A-2-6, GI_B: 1.2}
