order: 1
title:
  it: "Tema d’esame: una trave su due campate"
  en: "Exam question: a beam on two spans"
statement:
  it: "La trave porta il solaio in laterocemento di un’abitazione; blocchi e nervature sono descritti nei dati. Conta il peso dell’intera sezione della trave. Trova il carico di progetto, il momento (negativo) e il taglio sull’appoggio centrale, e le resistenze a taglio delle staffe e delle bielle."
  en: "The beam carries the ribbed floor of a home; its blocks and ribs are in the data. Count the weight of the beam’s whole section. Find the design load, the (negative) moment and the shear at the middle support, and the shear resistances of the stirrups and the struts."
calculation: beam
inputs:
  steel: B450C
  q: 2
  section.b: 300
  axisDistance: 45
  floor: {slab: 40, ribHeight: 200, ribWidth: 100, ribSpacing: 500, blockWeight: 7}
  stirrups: {legs: 2, diameter: 8, spacing: 150}
  cotTheta: 2
  midspan.bottom: {count: 4, diameter: 18}
  support.top: {count: 5, diameter: 20}
vary:
  concrete: [C25/30, C28/35]
  spans[0].length: [4.5, 5, 5.5]
  spans[1].length: {input: "spans[0].length"}
  section.h: [500, 550]
  tributaryWidth: [4, 4.5, 5]
  g2: [2.4, 2.8, 3.2]
ask:
  - g1
  - G1
  - qUls
  - step: uls.MSupport
    hint:
      it: "Con due campate uguali, entrambe cariche, vale −q l²/8."
      en: "With two equal spans, both loaded, it is −q l²/8."
  - step: uls.VMax
    hint:
      it: "A q l/2 si aggiunge il momento sull’appoggio diviso per la luce."
      en: "To q l/2 add the support moment over the span."
  - VRds
  - VRdmax
