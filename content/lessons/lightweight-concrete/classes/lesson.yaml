order: 20
title:
  it: Classi e proprietà meccaniche
  en: Classes and mechanical properties
summary:
  it: Da due numeri, resistenza e massa volumica, a tutto ciò che serve per calcolare.
  en: From two numbers, strength and density, to everything that a calculation needs.
clauses:
  it: Guida, § 7.1-7.5, 8.1, 12.1
  en: Guide, § 7.1-7.5, 8.1, 12.1
examples:
  c1:
    title: {it: Il leggero C1, en: Concrete C1}
    calculation: concrete
    inputs: {concrete: LC30/33 D1.6, h: 200}
    featured: [concrete, h]
    figure: factors
    presets:
      - title: {it: "Con una prova brasiliana", en: "With a splitting test"}
        inputs: {fctSplitting: 2.7}
  c2:
    title: {it: Il leggero C2, en: Concrete C2}
    calculation: concrete
    inputs: {concrete: LC40/44 D1.8}
    featured: [concrete]
  ordinary:
    title: {it: Un ordinario, en: An ordinary one}
    calculation: concrete
    inputs: {concrete: C40/50}
    featured: [concrete]
