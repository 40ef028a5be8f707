# Covers: the oedometer procedure, stress history as a state, causes of overconsolidation, sample disturbance and the limits of the theory.
title: The oedometer test and stress history
topic: consolidation
minutes: 16

text: |
  A tube sample of clay is to be tested in an oedometer, to predict the settlement of a building.

parts:
  - ask: Describe how the specimen is set up and loaded in the standard incremental test, how its void ratios are found, and what is plotted.
    rubric:
      - {point: 'A thin disc is trimmed into a rigid ring, set between porous stones and kept under water.', marks: 1}
      - {point: 'Each load is held for about 24 hours while compression is read against time. It is then doubled, and at the end removed in stages.', marks: 1}
      - {point: 'The water content or the dry mass gives the height of solids, and each thickness then gives a void ratio.', marks: 1}
      - {point: 'Void ratio is plotted against log stress, and the compression under each load against the root or the log of time.', marks: 1}
  - ask: A clay has an overconsolidation ratio of 2. It is then fully consolidated under three times its present effective stress. What is it now?
    choices:
      - Normally consolidated, with an OCR of 1.
      - Overconsolidated, with an OCR of 1.5.
      - Overconsolidated, with an OCR of 2.
      - Underconsolidated, with an OCR of 0.67.
    answer: Normally consolidated, with an OCR of 1.
    solution: These are states, not kinds of clay. The new stress is the greatest that the clay has carried, so it becomes the preconsolidation pressure.
  - ask: Which of these would **not** leave a normally consolidated clay overconsolidated?
    choices:
      - A lasting fall of the water table.
      - A lasting rise of the water table.
      - Erosion of the soil that lay above it.
      - Drying of the clay, and later wetting.
      - The melting of an ice sheet above it.
    answer: A lasting fall of the water table.
    solution: A falling water table raises the effective stress to a new greatest value. Each of the others leaves it below an earlier one.
  - ask: How does disturbance of the sample change its curve of void ratio against log stress?
    choices:
      - The curve lies lower, its bend is blurred and its virgin line is flatter.
      - The curve lies lower, its bend is sharper and its virgin line is steeper.
      - The curve lies higher, its bend is blurred and its virgin line is steeper.
      - The curve lies higher, its bend is sharper and its virgin line is flatter.
    answer: The curve lies lower, its bend is blurred and its virgin line is flatter.
    solution: Disturbance breaks down the clay's structure, so the test tends to understate both $\sigma'_c$ and $C_c$.
  - ask: Give three reasons why the building may not settle at the rate that Terzaghi's theory predicts from the test.
    rubric:
      - {point: 'One reason, such as: water also flows sideways under a load of limited width, or along sand seams that a small specimen misses.', marks: 1}
      - {point: 'A second, such as: $k$, $m_v$ and $c_v$ change with stress and depth, or the strains are not small.', marks: 1}
      - {point: 'A third, such as: the theory leaves out creep, or the load is built up gradually.', marks: 1}
