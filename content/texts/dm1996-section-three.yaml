calculation.env-actions:
  it: Azioni secondo la ENV 1992-1-1 | Combinazione semplificata, imperfezione e forza su una mensola, con i valori italiani.
  en: Actions under ENV 1992-1-1 | The simplified combination, the imperfection and the force on a corbel, with Italy’s values.
calculation.env-materials:
  it: Resistenze e tensioni secondo la ENV 1992-1-1 | Coefficienti parziali e limiti in esercizio, con i valori italiani.
  en: Strengths and stresses under ENV 1992-1-1 | Partial factors and service limits, with Italy’s values.
calculation.env-shear:
  it: Taglio secondo la ENV 1992-1-1 | Una soletta senza staffe e senza sforzo normale, a confronto con la Sezione II.
  en: Shear under ENV 1992-1-1 | A slab with no stirrups and no axial force, beside Section II.
calculation.env-details:
  it: Dettagli secondo la ENV 1992-1-1 | Copriferro, aderenza e limiti sulle armature, con i valori italiani.
  en: Detailing under ENV 1992-1-1 | Cover, bond and limits on steel, with Italy’s values.
env.input.exposure:
  it: Classe di esposizione
  en: Exposure class
option.env-1:
  it: 1, secco
  en: 1, dry
option.env-2a:
  it: 2a, umido senza gelo
  en: 2a, humid without frost
option.env-2b:
  it: 2b, umido con gelo
  en: 2b, humid with frost
option.env-3:
  it: 3, gelo e sali disgelanti
  en: 3, frost and de-icing salts
option.env-4a:
  it: 4a, marino senza gelo
  en: 4a, marine without frost
option.env-4b:
  it: 4b, marino con gelo
  en: 4b, marine with frost
option.env-5a:
  it: 5a, attacco chimico debole
  en: 5a, slight chemical attack
option.env-5b:
  it: 5b, attacco chimico moderato
  en: 5b, moderate chemical attack
option.env-5c:
  it: 5c, attacco chimico forte
  en: 5c, strong chemical attack
option.env-beam:
  it: trave
  en: beam
option.env-slab:
  it: soletta
  en: slab
envActions.input.Gk:
  it: Carico permanente
  en: Permanent load
envActions.input.Q1:
  it: Carico variabile più gravoso
  en: Heaviest variable load
envActions.input.QOthers:
  it: Somma degli altri carichi variabili
  en: Sum of the other variable loads
envActions.input.height:
  it: Altezza della struttura
  en: Height of the structure
envActions:
  it: Azioni
  en: Actions
envActions.Gd:
  it: Permanente di calcolo | Con il coefficiente della Parte generale, 1,4.
  en: Design permanent load | With the factor of the General part, 1.4.
envActions.FdSingle:
  it: Con il solo variabile più gravoso | Il suo coefficiente è 1,5.
  en: With the heaviest variable load alone | Its factor is 1.5.
envActions.FdAll:
  it: Con tutti i variabili | Entrano per intero, con 1,4 e senza ψ_0.
  en: With all the variable loads | They enter in full, with 1.4 and no ψ_0.
envActions.Fd:
  it: Carico di calcolo | Il maggiore dei due.
  en: Design load | The greater of the two.
envActions.HCorbel:
  it: Forza orizzontale minima su una mensola | Un decimo del carico verticale, se questo poggia su una mensola tozza.
  en: Least horizontal force on a corbel | A tenth of the vertical load, if that rests on a corbel.
envActions.tiltByHeight:
  it: Inclinazione in base all’altezza | Con l in metri.
  en: Tilt from the height | With l in metres.
envActions.tilt:
  it: Inclinazione di calcolo | Mai meno di 1/200, anche quando gli effetti del secondo ordine sono trascurabili.
  en: Design tilt | Never less than 1/200, even where second-order effects are negligible.
slip.envOriginalFactor:
  it: "Hai usato il valore originale della ENV: la Sezione III lo sostituisce."
  en: "You used the ENV’s original value: Section III replaces it."
slip.envNoTolerance:
  it: "Sui disegni va il copriferro nominale: aggiungi la tolleranza."
  en: "Drawings show the nominal cover: add the tolerance."
problem.envLeading:
  it: Indica qui il più gravoso dei carichi variabili.
  en: Give the heaviest of the variable loads here.
problem.envWeakForPrestress:
  it: Per il precompresso serve almeno Rck{0} ({1}).
  en: Prestressed concrete needs at least Rck{0} ({1}).
envMaterials.input.prestressed:
  it: Precompressione totale
  en: Fully prestressed
envMaterials.input.accidental:
  it: Combinazione eccezionale, non sismica
  en: Accidental combination, not seismic
envMaterials.input.fckj:
  it: Resistenza cilindrica alla precompressione
  en: Cylinder strength at transfer
envMaterials.input.fpk:
  it: Rottura dell’acciaio da precompressione
  en: Strength of the prestressing steel
envMaterials.input.tendonDiameter:
  it: Diametro del trefolo o del filo pre-teso
  en: Diameter of the pre-tensioned strand or wire
envMaterials:
  it: Resistenze e limiti
  en: Strengths and limits
envMaterials.gammaC:
  it: Coefficiente del calcestruzzo | 1,6; 1,5 nel precompresso; 1,3 nelle combinazioni eccezionali.
  en: Factor for concrete | 1.6; 1.5 if prestressed; 1.3 in accidental combinations.
envMaterials.gammaS:
  it: Coefficiente dell’acciaio | 1,15; 1 nelle combinazioni eccezionali.
  en: Factor for steel | 1.15; 1 in accidental combinations.
envMaterials.fcd:
  it: Resistenza di calcolo del calcestruzzo | Senza lo 0,85 del diagramma.
  en: Design strength of the concrete | Without the diagram’s 0.85.
envMaterials.fyd:
  it: Resistenza di calcolo dell’acciaio | Lo snervamento sul coefficiente parziale.
  en: Design strength of the steel | The yield stress over the partial factor.
envMaterials.sigmaCRare:
  it: Compressione limite, combinazione rara | 0,60 f_ck nelle classi 1 e 2, 0,50 nelle classi 3 e 4.
  en: Limit on compression, rare combination | 0.60 f_ck in classes 1 and 2, 0.50 in classes 3 and 4.
envMaterials.sigmaCQuasiPermanent:
  it: Compressione limite, combinazione quasi permanente | 0,45 f_ck nelle classi 1 e 2, 0,40 nelle classi 3 e 4.
  en: Limit on compression, quasi-permanent combination | 0.45 f_ck in classes 1 and 2, 0.40 in classes 3 and 4.
envMaterials.sigmaSRare:
  it: Trazione limite nelle barre | In combinazione rara.
  en: Limit on tension in the bars | In the rare combination.
envMaterials.sigmaSCracking:
  it: Tensione per l’armatura minima | Quella ammessa nelle barre appena si forma la fessura.
  en: Stress for the least steel | The one allowed in the bars just after a crack forms.
envMaterials.sigmaCTransfer:
  it: Compressione limite alla precompressione | Sulla resistenza raggiunta in quel momento.
  en: Limit on compression at transfer | On the strength reached by then.
envMaterials.sigmaPRare:
  it: Tensione limite nei cavi | A perdite avvenute, in combinazione rara.
  en: Limit on stress in the tendons | After losses, in the rare combination.
envMaterials.betaB:
  it: Fattore di trasmissione | Dal Prospetto 4.7, per interpolazione.
  en: Transmission factor | From Prospetto 4.7, by interpolation.
envMaterials.lbp:
  it: Lunghezza di trasmissione | Il tratto in cui l’armatura pre-tesa cede la sua forza al calcestruzzo.
  en: Transmission length | The length over which pre-tensioned steel hands its force to the concrete.
envMaterials.warning.chemical:
  it: "Per la classe 5 il decreto non dà limiti sul calcestruzzo: qui si usano quelli delle classi 3 e 4."
  en: "The decree gives no limits on the concrete for class 5: those of classes 3 and 4 are used here."
envMaterials.warning.strongerThanClass:
  it: "La resistenza alla precompressione supera la f_ck della classe, {0}: controlla la classe, altrimenti il limite iniziale conta su una resistenza che essa non garantisce."
  en: "The strength at transfer is above the f_ck of the class, {0}. Check the class, or the initial limit counts on a strength that it does not guarantee."
envShear:
  it: Taglio senza staffe
  en: Shear without stirrups
envShear.tauRd:
  it: Resistenza unitaria di base | Dal Prospetto 4.8, interpolando su f_ck = 0,83 R_ck.
  en: Basic shear strength | From Prospetto 4.8, interpolated at f_ck = 0.83 R_ck.
envShear.k:
  it: Effetto dell’altezza | Con d in metri; vale se almeno metà delle barre inferiori arriva all’appoggio.
  en: Effect of depth | With d in metres; it holds if at least half the bottom bars reach the support.
envShear.rhoL:
  it: Rapporto di armatura | Conta fino al 2%.
  en: Steel ratio | It counts up to 2%.
envShear.VRdc:
  it: Taglio resistente | Senza il contributo di un’eventuale compressione.
  en: Shear resistance | Without the help of any compression.
envShear.loadedPerimeterMax:
  it: Perimetro massimo di un’area caricata | Fin qui valgono le regole del punzonamento per un’area rettangolare.
  en: Greatest perimeter of a loaded area | The punching rules for a rectangular area hold up to this.
envShear.check.shear:
  it: Taglio
  en: Shear
envShear.figure.sections:
  it: La stessa soletta secondo le due Sezioni del decreto
  en: The same slab under the decree’s two Sections
plot.envThird:
  it: Sezione III
  en: Section III
plot.envSecond:
  it: Sezione II
  en: Section II
envDetails.input.tendons:
  it: Copriferro dell’acciaio da precompressione
  en: Cover to prestressing steel
envDetails.input.againstGround:
  it: Getto contro terra
  en: Cast against the ground
envDetails.input.diameter:
  it: Diametro delle barre
  en: Diameter of the bars
envDetails.input.deviation:
  it: Tolleranza di posa
  en: Placing tolerance
envDetails.input.member:
  it: Elemento
  en: Member
envDetails.input.h:
  it: Altezza
  en: Depth
envDetails.input.b:
  it: Larghezza
  en: Width
envDetails.input.As:
  it: Armatura tesa, o compressa se maggiore
  en: Tension steel, or compression steel if greater
envDetails.input.mainSpacing:
  it: Passo dell’armatura principale
  en: Spacing of the main bars
envDetails.input.secondarySpacing:
  it: Passo dell’armatura secondaria
  en: Spacing of the secondary bars
envDetails:
  it: Dettagli
  en: Detailing
envDetails.cTable:
  it: Copriferro per l’ambiente | Dal Prospetto 4.2, senza le riduzioni delle sue note.
  en: Cover for the environment | From Prospetto 4.2, without the reductions in its notes.
envDetails.cMin:
  it: Copriferro minimo | Almeno un diametro, e 60 mm contro terra.
  en: Least cover | At least one diameter, and 60 mm against the ground.
envDetails.cNom:
  it: Copriferro nominale | Il minimo più la tolleranza.
  en: Nominal cover | The least cover plus the tolerance.
envDetails.fbd:
  it: Tensione ultima di aderenza | Dal Prospetto 5.3, in buone condizioni, interpolando su f_ck = 0,83 R_ck.
  en: Bond strength | From Prospetto 5.3, in good conditions, interpolated at f_ck = 0.83 R_ck.
envDetails.lb:
  it: Lunghezza di ancoraggio di base | Per una barra diritta alla tensione f_yd.
  en: Basic anchorage length | For a straight bar at the stress f_yd.
envDetails.AsMax:
  it: Armatura massima | Il 3% della sezione, fuori dalle sovrapposizioni.
  en: Most steel | 3% of the section, outside laps.
envDetails.mainSpacingMax:
  it: Passo massimo dell’armatura principale | 2 h, e non oltre 350 mm.
  en: Greatest spacing of the main bars | 2 h, and no more than 350 mm.
envDetails.secondarySpacingMax:
  it: Passo massimo dell’armatura secondaria | 3 h, e non oltre 400 mm.
  en: Greatest spacing of the secondary bars | 3 h, and no more than 400 mm.
envDetails.check.mostSteel:
  it: Armatura massima
  en: Most steel
envDetails.check.steepStruts:
  it: Bielle non oltre 45°
  en: Struts no steeper than 45°
envDetails.check.flatStruts:
  it: Bielle non troppo inclinate
  en: Struts not too flat
envDetails.check.mainSpacing:
  it: Passo dell’armatura principale
  en: Spacing of the main bars
envDetails.check.secondarySpacing:
  it: Passo dell’armatura secondaria
  en: Spacing of the secondary bars
envMaterials.modularRatio:
  it: Coefficiente di omogeneizzazione | Il valore convenzionale con cui calcolare le tensioni da confrontare con questi limiti.
  en: Modular ratio | The conventional value for computing the stresses to set against these limits.
