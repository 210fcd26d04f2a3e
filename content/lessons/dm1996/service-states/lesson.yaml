order: 90
title:
  it: "Stati limite di esercizio"
  en: "Service states"
summary:
  it: "Tensioni, fessurazione secondo il Prospetto 7-I, rapporti di snellezza e frecce."
  en: "Stresses, cracking by Prospetto 7-I, slenderness ratios and deflections."
clauses:
  it: "§ 4.3.1, § 4.3.2, § 4.3.3"
  en: "§ 4.3.1, § 4.3.2, § 4.3.3"
examples:
  stresses:
    title:
      it: "La sezione in esercizio"
      en: "The section in service"
    calculation: service-stresses
    inputs:
      concrete: Rck30
      steel: FeB44k
      section: {b: 300, h: 500}
      bars: [{count: 4, diameter: 16, depth: 460}]
      M: 85
    featured: [concrete, M, combination, environment, stressRatio]
    figure: stresses
    presets:
      - title:
          it: "Con fatica"
          en: "Under fatigue"
        inputs: {stressRatio: 0.1}
  cracks:
    title:
      it: "Le fessure della stessa sezione"
      en: "The cracks of the same section"
    calculation: crack-width
    follows: stresses
    inputs: {M: 60, combination: quasi-permanent}
    featured: [M, combination, sensitiveSteel, duration]
    presets:
      - title: {it: "Armatura sensibile in ambiente molto aggressivo", en: "Sensitive steel in a very aggressive environment"}
        inputs: {environment: group-c, combination: characteristic, sensitiveSteel: true}
  span:
    title:
      it: "La snellezza di una trave"
      en: "The slenderness of a beam"
    calculation: span-depth
    inputs: {span: 7, h: 500, brittlePartitions: true}
  sag:
    title:
      it: "Una trave in spessore"
      en: "A shallow beam"
    calculation: deflection
    inputs:
      concrete: Rck30
      section: {b: 800, h: 240}
      bars: [{count: 8, diameter: 16, depth: 205}, {count: 4, diameter: 12, depth: 35}]
      span: 5
      load: 16
      creep: 2.5
      shrinkage: 0.3
      spanOverLimit: 250
    featured: [span, load, duration, creep, shrinkage, spanOverLimit]
    presets:
      - title: {it: "Due barre in più", en: "Two more bars"}
        inputs:
          bars: [{count: 10, diameter: 16, depth: 205}, {count: 4, diameter: 12, depth: 35}]
      - title: {it: "Tre centimetri in più", en: "Three centimetres deeper"}
        inputs:
          section: {h: 270}
          bars: [{count: 8, diameter: 16, depth: 235}, {count: 4, diameter: 12, depth: 35}]
