# Covers: Coulomb's law in total and effective stress; UU, CU and CD tests; merits and limits of the shear box.
title: Coulomb's law and the choice of shear test
topic: shear
minutes: 14

text: |
  A laboratory has a shear box and a triaxial cell. In the cell it can run unconsolidated undrained (UU), consolidated
  undrained (CU) and consolidated drained (CD) tests.

parts:
  - ask: State Coulomb's law in total stress and in effective stress, naming each symbol. Which form is the more fundamental, and why?
    rubric:
      - {point: '$\tau_f = c + \sigma\tan\phi$, with cohesion, normal stress and angle of friction named.', marks: 1}
      - {point: '$\tau_f = c'' + (\sigma - u)\tan\phi''$, where $u$ is the pore pressure.', marks: 1}
      - {point: 'The effective form: friction comes from the forces between grains, or $c$ and $\phi$ change with the drainage. Either reason will do.', marks: 1}
  - ask: How is the drainage valve set in a CU test, once the cell pressure has been applied?
    choices:
      - Open before shearing, and shut during shearing.
      - Shut before shearing, and open during shearing.
      - Open before shearing, and open during shearing.
      - Shut before shearing, and shut during shearing.
    answer: Open before shearing, and shut during shearing.
    solution: The specimen first consolidates, and is then sheared at constant volume.
  - ask: Which test best models a saturated soft clay just after a tank on it has been filled quickly for the first time?
    choices: [UU, CU, CD]
    shuffle: false
    answer: UU
    solution: The clay has no time to consolidate under the new load or to drain as it shears.
  - ask: Why do UU tests on identical specimens of a saturated clay give a horizontal failure envelope?
    choices:
      - Extra cell pressure is all carried by the pore water.
      - There is no friction between the particles of a clay.
      - The pore pressure stays at zero throughout the test.
      - Extra cell pressure makes the specimen much denser.
    answer: Extra cell pressure is all carried by the pore water.
    solution: The effective stress, and so the strength, is the same at every cell pressure.
  - ask: Why must a CD test on clay be sheared very slowly?
    choices:
      - So that no excess pore pressure builds up.
      - So that the volume of the specimen stays fixed.
      - So that the pore pressure has time to reach a peak.
      - So that the cell pressure has time to even out.
    answer: So that no excess pore pressure builds up.
    solution: Water leaves a clay slowly, and the stresses applied are effective stresses only if it has time to do so.
  - ask: Give one advantage and two disadvantages of the shear box, compared with the triaxial test.
    rubric:
      - {point: 'One advantage: it is simple and cheap, the thin specimen drains quickly, or it can test an interface.', marks: 1}
      - point: >-
          Two disadvantages, for one mark each: the failure plane is forced; drainage cannot be controlled nor pore
          pressure measured; the stress on the plane is uneven; the area of contact shrinks.
        marks: 2
