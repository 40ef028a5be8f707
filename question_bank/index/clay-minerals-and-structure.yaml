# Covers: clay minerals, specific surface, soil structure, and what the consistency limits mean.
title: Clay minerals, structure and consistency
topic: index
minutes: 15

text: |
  The behaviour of a clay is governed by the surfaces of its particles and by the water that they hold.

parts:
  - ask: >-
      For each of kaolinite, illite and montmorillonite, say which sheets make up one layer, and what holds one layer to
      the next. Which of the three swells most, and why?
    rubric:
      - {point: 'Kaolinite: one silica sheet and one alumina sheet (1:1), with hydrogen bonds between layers.', marks: 1}
      - {point: 'Illite: an alumina sheet between two silica sheets (2:1), with potassium ions between layers.', marks: 1}
      - {point: 'Montmorillonite: also 2:1, with only weak bonds (van der Waals forces or exchangeable cations) between layers.', marks: 1}
      - {point: 'Montmorillonite swells most, because water enters between its layers.', marks: 1}
  - ask: >-
      Write the specific surface, as surface area per unit mass, of a soil made of equal spheres of diameter $D$ and
      density $\rho_s$.
    formula: 6 / (rho_s * D)
    variables: {D: [0.001, 2], rho_s: [2.5, 2.9]}
    marks: 2
    solution: One sphere has an area of $\pi D^2$ and a mass of $\rho_s \pi D^3 / 6$.
  - ask: Which describes a flocculated clay?
    choices:
      - plates that meet edge to face, with a high void ratio
      - plates that lie face to face, with a low void ratio
      - bulky grains that each rest directly on several neighbours
      - chains of silt grains that arch over large voids
    answer: plates that meet edge to face, with a high void ratio
    solution: Parallel plates are a dispersed structure. The other two are the single-grained and honeycomb structures.
  - ask: What is the plastic limit of a clay?
    choices:
      - It is the water content at which a thread crumbles when rolled to 3 mm.
      - It is the water content at which a groove closes after 25 blows.
      - It is the water content below which drying causes no more shrinkage.
      - It is the water content at which compaction gives the greatest density.
    answer: It is the water content at which a thread crumbles when rolled to 3 mm.
    solution: The others are the liquid limit, the shrinkage limit and the optimum water content.
  - ask: In what state is a clay whose water content lies between its shrinkage limit and its plastic limit?
    choices: [solid, semi-solid, plastic, liquid]
    answer: semi-solid
    shuffle: false
    solution: It cracks when it is moulded, but it still shrinks as it dries.
