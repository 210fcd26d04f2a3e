kind: choice
order: 3
title:
  it: "Che cosa permette il decreto"
  en: "What the decree allows"
statement:
  it: "Stai leggendo la relazione di calcolo di un edificio del 1999."
  en: "You are reading the calculations for a building of 1999."
questions:
  mixing:
    text:
      it: "Le travi sono verificate agli stati limite e i pilastri alle tensioni ammissibili. Era lecito?"
      en: "The beams are checked by limit states and the columns by allowable stresses. Was that allowed?"
    options:
      - text:
          it: "No"
          en: "No"
        why:
          it: "Il metodo scelto vale per l’intero organismo strutturale (Parte I, § 1)."
          en: "The chosen method holds for the whole structure (Part I, § 1)."
        right: true
      - text:
          it: "Sì, se la relazione lo dichiara"
          en: "Yes, if the report says so"
        why:
          it: "Dichiarare la norma è obbligatorio, ma non autorizza a mescolare i metodi."
          en: "Stating the rules used is compulsory, but does not allow methods to be mixed."
      - text:
          it: "No, perché le tensioni ammissibili erano abolite"
          en: "No, because allowable stresses had been abolished"
        why:
          it: "Restavano ammesse, purché per tutta la struttura."
          en: "They were still allowed, as long as for the whole structure."
  materials:
    text:
      it: "Se tutto il progetto è alle tensioni ammissibili, da dove vengono i requisiti dei materiali?"
      en: "If the whole design is by allowable stresses, where do the requirements for materials come from?"
    options:
      - text:
          it: "Dalla Sezione I del decreto del 1996"
          en: "From Section I of the decree of 1996"
        why:
          it: "Materiali, azioni e collaudo sono comuni a tutti i metodi."
          en: "Materials, actions and structural approval are common to all the methods."
        right: true
      - text:
          it: "Dal decreto del 1992"
          en: "From the decree of 1992"
        why:
          it: "Ne restano in vigore le regole di calcolo e di esecuzione, non il capitolo sui materiali."
          en: "Its rules for design and execution stayed in force, but not its chapter on materials."
