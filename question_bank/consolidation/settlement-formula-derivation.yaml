# Covers: deriving the settlement formulas for normally consolidated and overconsolidated clay, and the compression ratio.
title: Deriving the settlement formulas
topic: consolidation
minutes: 14

text: |
  A saturated clay layer has thickness $H$ and void ratio $e_0$ under an effective stress $p_0$. A wide load raises the
  effective stress to $p_1$, and the void ratio falls to $e_1$. The clay has compression index $C_c$ and recompression
  index $C_s$. In your formulas, write the logarithm to base 10 as log10.

parts:
  - ask: With the help of a phase diagram, derive the settlement of the layer from the change in its void ratio.
    rubric:
      - {point: 'Phase diagrams before and after loading show solids of height $H_s$, and voids of $e_0 H_s$ and then $e_1 H_s$.', marks: 1}
      - {point: 'The grains are incompressible and there is no lateral strain, so $H_s = H/(1 + e_0)$ does not change.', marks: 1}
      - {point: 'The settlement is the height lost by the voids, $(e_0 - e_1)H_s$.', marks: 1}
  - ask: Write the settlement in terms of $H$, $e_0$ and $e_1$.
    formula: H * (e_0 - e_1) / (1 + e_0)
    variables: {H: [2, 9], e_0: [0.9, 1.4], e_1: [0.5, 0.85]}
    marks: 1
  - ask: >
      For a normally consolidated clay, a plot of compressive strain against the logarithm of stress is a straight line. Write
      its slope, the compression ratio $C'_c$, in terms of $C_c$ and $e_0$.
    formula: C_c / (1 + e_0)
    variables: {C_c: [0.15, 0.6], e_0: [0.6, 1.4]}
    marks: 2
    solution: The strain is $(e_0 - e_1)/(1 + e_0)$, and $e_0 - e_1 = C_c\log_{10}(p_1/p_0)$.
  - ask: >
      Now let the clay have a preconsolidation pressure $p_c$ that lies between $p_0$ and $p_1$. Write the settlement in
      terms of $H$, $e_0$, $C_s$, $C_c$, $p_0$, $p_c$ and $p_1$.
    formula: H / (1 + e_0) * (C_s * log10(p_c / p_0) + C_c * log10(p_1 / p_c))
    variables: {H: [2, 9], e_0: [0.6, 1.4], C_s: [0.02, 0.08], C_c: [0.15, 0.6], p_0: [40, 90], p_c: [100, 160], p_1: [180, 400]}
    marks: 3
    solution: The void ratio falls along the recompression line as far as $p_c$, and along the virgin line after it.
