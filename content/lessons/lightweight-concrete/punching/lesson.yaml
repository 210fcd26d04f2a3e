order: 92
title:
  it: Punzonamento
  en: Punching
summary:
  it: Come un pilastro buca una piastra, su quale perimetro lo si verifica e come si dispongono le cuciture.
  en: How a column punches through a slab, on which perimeter it is checked, and how links are laid out.
clauses:
  it: Guida, § 8.8
  en: Guide, § 8.8
examples:
  slab:
    title: {it: La piastra sul pilastro, en: The slab on its column}
    calculation: punching
    inputs: {concrete: LC30/33 D1.6, c1: 400, c2: 400, dy: 228, dz: 212, Asy: 2011, Asz: 2011, VEd: 380}
    featured: [concrete, position, c1, c2, diameter, VEd]
    figure: plan
    presets:
      - title: {it: Di bordo, en: At an edge}
        inputs: {position: edge-column, VEd: 180}
      - title: {it: D’angolo, en: At a corner}
        inputs: {position: corner-column, VEd: 80}
      - title: {it: Con β dal momento, en: With β from the moment}
        inputs: {withMoments: true, MEd1: 60}
      - title: {it: In C30/37, en: In C30/37}
        inputs: {concrete: C30/37}
  links:
    title: {it: Con le cuciture, en: With links}
    follows: slab
    inputs:
      VEd: 560
      withLinks: true
      punchingLinks: {diameter: 8, legs: 16, spacing: 150, perimeters: 3}
    featured: [VEd, punchingLinks]
    figure: plan
