# Covers: compaction against consolidation, load transfer, the three stages, secondary compression, drainage and when drains help.
title: How a clay consolidates
topic: consolidation
minutes: 14

text: |
  A wide embankment is built quickly on a thick layer of soft, saturated clay.

parts:
  - ask: The fill is compacted, and the clay under it consolidates. What is the difference?
    choices:
      - Compaction drives out air almost at once, and consolidation drives out water slowly.
      - Compaction drives out water almost at once, and consolidation drives out air slowly.
      - Compaction crushes the solid grains, and consolidation only rearranges them.
      - Compaction lowers the degree of saturation, and consolidation raises it.
    answer: Compaction drives out air almost at once, and consolidation drives out water slowly.
    solution: Compaction is brief mechanical work on an unsaturated soil. Consolidation is drainage of a saturated one under a lasting load.
  - ask: Use the analogy of a spring and a piston to explain how the embankment's load is carried as time passes.
    rubric:
      - {point: 'The spring is the soil skeleton, the water is the pore water, and the small outlet is the low permeability.', marks: 1}
      - {point: 'At first no water can leave, so the excess pore pressure equals the added stress and the effective stress is unchanged.', marks: 1}
      - {point: 'As water drains, the excess pressure falls and the effective stress rises by as much, until the skeleton carries it all.', marks: 1}
  - ask: The settlement has immediate, primary and secondary stages. Give the cause of each.
    rubric:
      - {point: 'Immediate settlement: distortion of the clay with no drainage.', marks: 1}
      - {point: 'Primary consolidation: loss of water as the excess pore pressure dissipates.', marks: 1}
      - {point: 'Secondary compression: creep of the skeleton at constant effective stress.', marks: 1}
  - ask: In which soil is secondary compression likely to be the greatest share of the settlement?
    choices: [peat, dense sand, stiff overconsolidated clay, compacted gravel]
    answer: peat
    solution: Organic soils creep the most, and their primary consolidation is often short.
  - ask: What would sand drains through the clay do, if the stiffness of the sand columns is ignored?
    choices:
      - Speed up the primary settlement, and leave its final amount unchanged.
      - Speed up the primary settlement, and reduce its final amount.
      - Speed up the primary settlement, and increase its final amount.
      - Reduce the final settlement, and leave the rate of consolidation unchanged.
    answer: Speed up the primary settlement, and leave its final amount unchanged.
    solution: Drains shorten the drainage path. The final amount depends only on the compressibility and the change in effective stress.
  - ask: In which ground would sand drains be of most use?
    choices:
      - A thick, soft, inorganic clay with no sand seams.
      - A thin clay with many continuous seams of sand.
      - A thick, loose, clean sand below the water table.
      - A stiff clay loaded well below its greatest past stress.
    answer: A thick, soft, inorganic clay with no sand seams.
    solution: Drains help where primary consolidation is both large and slow. They add little where the ground already drains quickly, and they do not hasten creep.
