kind: choice
order: 2
title:
  it: Che cosa si confronta con che cosa
  en: What is compared with what
statement:
  it: Hai in mano la relazione di calcolo di un edificio del 1994, progettato alle tensioni ammissibili.
  en: You have the design report of a building of 1994, designed by allowable stresses.
questions:
  action:
    text:
      it: La relazione dà per un pilastro N = 800 kN. Puoi riportarlo sul dominio delle NTC?
      en: The report gives N = 800 kN for a column. Can you plot it on the NTC domain?
    options:
      - text: {it: "Sì, così com’è", en: "Yes, as it is"}
        why: {it: "È uno sforzo di esercizio: mancherebbe la parte di margine che sta nei carichi.", en: "It is a service force, so the part of the margin that lies in the loads would be missing."}
      - text: {it: "Solo dopo averlo ricombinato con i coefficienti parziali", en: "Only after combining it again with the partial factors"}
        right: true
        why: {it: "Un dominio ultimo vuole azioni di progetto.", en: "An ultimate domain takes design actions."}
      - text: {it: "Sì, dopo averlo diviso per 1,5", en: "Yes, after dividing it by 1.5"}
        why: {it: "Per i coefficienti si dividono le resistenze; i carichi vanno moltiplicati.", en: "Factors divide strengths; they multiply loads."}
  concrete:
    text:
      it: La relazione prescrive R_ck 300. A quale classe di oggi corrisponde?
      en: The report specifies R_ck 300. Which of today’s classes is that?
    options:
      - text: {it: C25/30, en: C25/30}
        right: true
        why: {it: "300 kgf/cm² su cubi sono circa 30 MPa, il secondo numero della classe.", en: "300 kgf/cm² on cubes is about 30 MPa, the second number of the class."}
      - text: {it: C30/37, en: C30/37}
        why: {it: "Hai letto la resistenza cubica come cilindrica.", en: "You read the cube strength as a cylinder strength."}
      - text: {it: C20/25, en: C20/25}
        why: {it: "Questa è la vecchia R_ck 250.", en: "That is the old R_ck 250."}
