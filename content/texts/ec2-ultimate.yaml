calculation.bending-design:
  it: Progetto dell’armatura a flessione | Le barre tese e compresse che servono a una sezione rettangolare o a T.
  en: Design of bars for bending | The tension and compression bars that a rectangle or a T needs.
calculation.biaxial-bending:
  it: Pressoflessione deviata | Il dominio Mx-My esatto di un pilastro rettangolare, accanto alla formula semplificata.
  en: Biaxial bending | The exact Mx-My domain of a rectangular column, beside the simplified formula.
calculation.flange-shear:
  it: Taglio tra anima e ala | Bielle e armatura trasversale nell’ala di una trave a T.
  en: Shear between web and flange | The struts and transverse bars in the flange of a T beam.
calculation.corbel:
  it: Mensola tozza | Puntone, tirante, nodi e staffe.
  en: Corbel | Strut, tie, nodes and links.
option.flange-compressed:
  it: Compressa
  en: In compression
option.flange-stretched:
  it: Tesa
  en: In tension
ec2Ultimate.input.barsAlongB:
  it: Barre su ogni lato b, spigoli compresi
  en: Bars on each side b, with the corners
ec2Ultimate.input.barsAlongH:
  it: Barre su ogni lato h, spigoli compresi
  en: Bars on each side h, with the corners
ec2Ultimate.input.barDiameter:
  it: Diametro delle barre
  en: Diameter of the bars
ec2Ultimate.input.MEdx:
  it: Momento attorno a x (nel piano di h)
  en: Moment about x (in the plane of h)
ec2Ultimate.input.MEdy:
  it: Momento attorno a y (nel piano di b)
  en: Moment about y (in the plane of b)
ec2Ultimate.input.flange:
  it: Ala
  en: Flange
ec2Ultimate.input.beff:
  it: Larghezza efficace dell’ala
  en: Effective width of the flange
ec2Ultimate.input.overhangShare:
  it: Quota delle barre tese in uno sbalzo dell’ala
  en: Share of the tension bars in one overhang
ec2Ultimate.input.hf:
  it: Spessore dell’ala
  en: Thickness of the flange
ec2Ultimate.input.z:
  it: Braccio della coppia interna
  en: Lever arm
ec2Ultimate.input.deltaM:
  it: Variazione del momento nel tratto
  en: Change of moment over the length
ec2Ultimate.input.deltaX:
  it: Lunghezza del tratto
  en: Length considered
ec2Ultimate.input.cotThetaF:
  it: Inclinazione delle bielle nell’ala
  en: Slope of the struts in the flange
ec2Ultimate.input.AsSlab:
  it: Armatura richiesta dalla flessione della soletta
  en: Steel needed for the bending of the slab
ec2Ultimate.input.AsTransverse:
  it: Armatura trasversale disposta
  en: Transverse steel provided
ec2Ultimate.input.b:
  it: Larghezza della mensola
  en: Width of the corbel
ec2Ultimate.input.hc:
  it: Altezza a filo pilastro
  en: Depth at the column face
ec2Ultimate.input.ac:
  it: Distanza del carico dal filo pilastro
  en: Column face to the load
ec2Ultimate.input.plateLength:
  it: Lunghezza della piastra, lungo lo sbalzo
  en: Length of the plate, along the corbel
ec2Ultimate.input.plateWidth:
  it: Larghezza della piastra
  en: Width of the plate
ec2Ultimate.input.FEd:
  it: Carico verticale di progetto
  en: Design vertical load
ec2Ultimate.input.HEd:
  it: Forza orizzontale, verso l’esterno
  en: Horizontal force, outwards
ec2Ultimate.input.tieBars:
  it: Barre del tirante
  en: Bars in the tie
ec2Ultimate.input.links:
  it: Staffe chiuse a due bracci
  en: Closed links of two legs
ec2Ultimate.input.linkDiameter:
  it: Diametro delle staffe
  en: Diameter of the links
flexuralSteel:
  it: Progetto dell’armatura
  en: Design of the bars
flexuralSteel.d:
  it: Altezza utile | Dal lembo compresso all’asse delle barre tese.
  en: Effective depth | From the compressed face to the axis of the tension bars.
flexuralSteel.lambda:
  it: Altezza relativa dello stress block | Vale 0,8 fino a C50/60, poi cala.
  en: Relative depth of the stress block | It is 0.8 up to C50/60, then falls.
flexuralSteel.blockStress:
  it: Tensione dello stress block | È η f_cd, con η = 1 fino a C50/60.
  en: Stress of the block | It is η f_cd, with η = 1 up to C50/60.
flexuralSteel.xiLimit:
  it: "Limite scelto per x/d | La regola della ridistribuzione con δ = 1: una scelta di progetto che lascia duttile la sezione."
  en: "Chosen limit on x/d | The rule for redistribution with δ = 1: a design choice that keeps the section ductile."
flexuralSteel.ys:
  it: Distanza delle barre tese dal baricentro | Lo sforzo normale agisce nel baricentro del calcestruzzo.
  en: Centroid to the tension bars | The axial force acts at the centroid of the concrete.
flexuralSteel.yG:
  it: "Baricentro | Dal lembo superiore: fin qui la sezione è tesa prima di fessurarsi."
  en: "Centroid | From the top face: the section is stretched down to here before it cracks."
flexuralSteel.MEds:
  it: Momento rispetto alle barre tese | Attorno a esse la loro forza, incognita, non compare.
  en: Moment about the tension bars | About them their own unknown force drops out.
flexuralSteel.MFlange:
  it: Momento con tutta l’ala compressa | Fino a questo valore la T lavora come un rettangolo largo quanto l’ala.
  en: Moment with the whole flange compressed | Up to it the T works as a rectangle as wide as the flange.
flexuralSteel.FOverhangs:
  it: Forza negli sbalzi dell’ala | Sono compressi per tutto lo spessore.
  en: Force in the overhangs | They are compressed through their thickness.
flexuralSteel.MWeb:
  it: Momento che resta all’anima | Tolto quello degli sbalzi.
  en: Moment left to the web | After that of the overhangs.
flexuralSteel.mu:
  it: Momento ridotto | Il momento reso adimensionale con la larghezza compressa e l’altezza utile.
  en: Reduced moment | The moment made dimensionless by the compressed width and the effective depth.
flexuralSteel.muLimit:
  it: Momento ridotto limite | Oltre, servono barre compresse.
  en: Limiting reduced moment | Beyond it compression bars are needed.
flexuralSteel.x:
  it: Asse neutro | Dall’equilibrio alla rotazione attorno alle barre tese.
  en: Neutral axis | From moments about the tension bars.
flexuralSteel.xHeld:
  it: Asse neutro | Si ferma al limite; il resto del momento va a una coppia di barre.
  en: Neutral axis | It is held at the limit; the rest of the moment goes to a couple of bars.
flexuralSteel.Fc:
  it: Forza nello stress block | Tensione uniforme sull’altezza λx.
  en: Force in the stress block | A uniform stress over the depth λx.
flexuralSteel.sigmaCompression:
  it: "Tensione nelle barre compresse | Dalla loro deformazione: non sempre sono snervate."
  en: "Stress in the compression bars | From their strain: they do not always yield."
flexuralSteel.AsCompression:
  it: Armatura compressa | Porta il momento oltre il limite, con braccio pari alla distanza tra le armature.
  en: Compression steel | It takes the moment beyond the limit, on the distance between the two layers.
flexuralSteel.noCompression:
  it: "Armatura compressa | Non serve: basta il calcestruzzo."
  en: "Compression steel | None is needed: the concrete is enough."
flexuralSteel.AsBending:
  it: Armatura tesa per l’equilibrio | Bilancia le compressioni, tolto lo sforzo normale.
  en: Tension steel for equilibrium | It balances the compressions, less the axial force.
flexuralSteel.bt:
  it: Larghezza media della zona tesa | Con l’ala compressa conta solo l’anima.
  en: Mean width of the tension zone | With the flange compressed only the web counts.
flexuralSteel.AsMin:
  it: Armatura minima | Evita la rottura alla prima fessura.
  en: Least steel | It prevents failure at the first crack.
flexuralSteel.As:
  it: Armatura tesa da disporre | La maggiore tra quella di calcolo e la minima.
  en: Tension steel to provide | The greater of the calculated and the least.
flexuralSteel.AsMax:
  it: Armatura massima | Vale per ciascuna delle due armature, fuori dalle sovrapposizioni.
  en: Greatest steel | For each of the two layers, outside laps.
flexuralSteel.check.mostSteel:
  it: Massimo dell’armatura tesa
  en: Greatest tension steel
flexuralSteel.check.mostCompressionSteel:
  it: Massimo dell’armatura compressa
  en: Greatest compression steel
flexuralSteel.figure.againstMoment:
  it: Armatura richiesta dall’equilibrio al crescere del momento
  en: Steel that equilibrium needs as the moment grows
plot.flexuralTension:
  it: Barre tese
  en: Tension bars
plot.flexuralCompression:
  it: Barre compresse
  en: Compression bars
problem.flexuralCompressed:
  it: "Prevale la compressione e non servono barre tese: scegli un’armatura simmetrica e verificala con il dominio N-M ({0})."
  en: "Compression prevails and no tension bars are called for: choose symmetric bars and check them on the N-M domain ({0})."
problem.flexuralStretched:
  it: "La sezione è tutta tesa: scegli le barre dei due lembi e verificale con il dominio N-M ({0})."
  en: "The whole section is stretched: choose bars for both faces and check them on the N-M domain ({0})."
problem.flexuralBarsTooDeep:
  it: "Servono barre compresse, ma cadrebbero oltre l’asse neutro ({0}): avvicinale al lembo o alza la sezione."
  en: "Compression bars are needed, but would lie beyond the neutral axis ({0}): move them nearer the face or deepen the section."
slip.flexuralNoTransfer:
  it: Manca il momento di trasporto dello sforzo normale sulle barre tese.
  en: The moment of the axial force about the tension bars is missing.
skewBending:
  it: Sezione e sollecitazioni
  en: Section and actions
skewBending.Ac:
  it: Area del calcestruzzo | La sezione lorda.
  en: Area of the concrete | The gross section.
skewBending.barCount:
  it: Numero delle barre | Quelle di spigolo appartengono a due lati.
  en: Number of bars | Those at the corners belong to two sides.
skewBending.As:
  it: Area dell’armatura | Tutte le barre longitudinali.
  en: Area of steel | All the longitudinal bars.
skewBending.NCompression:
  it: Resistenza a compressione centrata | Con deformazione uniforme, al picco della legge del calcestruzzo.
  en: Squash load | Under a uniform strain, at the peak of the concrete’s law.
skewBending.NTension:
  it: Resistenza a trazione | Tutte le barre snervate.
  en: Resistance to tension | All the bars yield.
skewBending.e0y:
  it: Eccentricità minima lungo h | Un carico non è mai del tutto centrato.
  en: Least eccentricity along h | No load is quite central.
skewBending.e0x:
  it: Eccentricità minima lungo b | Si applica in una direzione per volta, la più sfavorevole.
  en: Least eccentricity along b | It applies in one direction at a time, the worse one.
skewBending.MxDesign:
  it: Momento verificato attorno a x | Per simmetria il segno non conta.
  en: Moment checked about x | By symmetry its sign does not matter.
skewBending.MyDesign:
  it: Momento verificato attorno a y | Per simmetria il segno non conta.
  en: Moment checked about y | By symmetry its sign does not matter.
skewBending.MEd:
  it: Momento risultante | I due momenti si compongono come vettori.
  en: Resultant moment | The two moments add as vectors.
skewBending.MRd:
  it: Momento resistente | Lo sforzo normale esaurisce da solo la sezione.
  en: Moment resistance | The axial force alone exhausts the section.
skewBending.check.axial:
  it: Sforzo normale
  en: Axial force
skewBending.check.biaxial:
  it: Pressoflessione deviata, sul dominio esatto
  en: Biaxial bending, on the exact domain
skewBending.warning.beyondAxial:
  it: Con questo sforzo normale non esiste un dominio Mx-My.
  en: At this axial force there is no Mx-My domain.
skewFailure:
  it: Rottura con asse neutro inclinato
  en: Failure with a skew neutral axis
skewFailure.axisAngle:
  it: Inclinazione dell’asse neutro su x | Ruota finché il momento resistente ha la direzione di quello agente.
  en: Angle of the neutral axis to x | It turns until the resisting moment has the direction of the applied one.
skewFailure.x:
  it: Profondità dell’asse neutro | Dallo spigolo più compresso, in direzione normale all’asse.
  en: Depth of the neutral axis | From the most compressed corner, square to the axis.
skewFailure.Fc:
  it: Forza nel calcestruzzo | L’integrale delle tensioni sulla zona compressa.
  en: Force in the concrete | The integral of the stresses over the compressed zone.
skewFailure.Fs:
  it: Forza nelle barre | La somma su tutte, positiva se di compressione.
  en: Force in the bars | The sum over all of them, compression positive.
skewFailure.NSum:
  it: Somma delle forze | Deve restituire lo sforzo normale.
  en: Sum of the forces | It must give back the axial force.
skewFailure.Mcx:
  it: Momento del calcestruzzo attorno a x | Rispetto al centro della sezione.
  en: Moment of the concrete about x | About the centre of the section.
skewFailure.Msx:
  it: Momento delle barre attorno a x | Rispetto al centro della sezione.
  en: Moment of the bars about x | About the centre of the section.
skewFailure.Mcy:
  it: Momento del calcestruzzo attorno a y | Rispetto al centro della sezione.
  en: Moment of the concrete about y | About the centre of the section.
skewFailure.Msy:
  it: Momento delle barre attorno a y | Rispetto al centro della sezione.
  en: Moment of the bars about y | About the centre of the section.
skewFailure.MRx:
  it: Componente resistente attorno a x | Calcestruzzo e barre insieme.
  en: Resisting component about x | Concrete and bars together.
skewFailure.MRy:
  it: Componente resistente attorno a y | Sta all’altra nello stesso rapporto dei momenti agenti.
  en: Resisting component about y | It is to the other as the applied moments are.
skewFailure.MRd:
  it: Momento resistente | La distanza dall’origine al bordo del dominio, nella direzione del momento agente.
  en: Moment resistance | The distance from the origin to the edge of the domain, in the direction of the applied moment.
skewFailure.figure.section:
  it: "La zona compressa a rottura | Con i momenti presi positivi; misure in mm."
  en: "The compressed zone at failure | With the moments taken as positive; sizes in mm."
skewSimplified:
  it: La formula semplificata
  en: The simplified formula
skewSimplified.MRdx:
  it: Resistenza in flessione retta attorno a x | Con lo stesso sforzo normale.
  en: Uniaxial resistance about x | At the same axial force.
skewSimplified.MRdy:
  it: Resistenza in flessione retta attorno a y | Con lo stesso sforzo normale.
  en: Uniaxial resistance about y | At the same axial force.
skewSimplified.NRd:
  it: Resistenza assiale di riferimento | Calcestruzzo e barre alle loro resistenze di progetto.
  en: Reference axial resistance | Concrete and bars at their design strengths.
skewSimplified.axialRatio:
  it: Sforzo normale relativo | Decide la forma della curva.
  en: Relative axial force | It decides the shape of the curve.
skewSimplified.interactionExponent:
  it: "Esponente | Vale 1 fino a uno sforzo normale ridotto di 0,1, poi 1,5 a 0,7 e 2 a 1, con interpolazione lineare."
  en: "Exponent | It is 1 up to a relative axial force of 0.1, then 1.5 at 0.7 and 2 at 1, with straight lines between."
skewSimplified.interaction:
  it: "Somma di interazione | La formula è soddisfatta fino a 1, e approssima il dominio esatto."
  en: "Interaction sum | The formula is met up to 1, and approximates the exact domain."
skewSimplified.figure.domain:
  it: Il dominio Mx-My allo sforzo normale di progetto
  en: The Mx-My domain at the design axial force
plot.skewExact:
  it: Dominio esatto
  en: Exact domain
plot.skewSimplified:
  it: Formula di interazione
  en: Interaction formula
slip.skewCornersTwice:
  it: Le barre di spigolo sono contate due volte.
  en: The corner bars are counted twice.
slip.skewMomentsAdded:
  it: I momenti sono sommati come numeri, ma sono vettori ortogonali.
  en: The moments are added as numbers, but they are vectors at right angles.
slip.skewNoExponent:
  it: Manca l’esponente sui due rapporti.
  en: The exponent on the two ratios is missing.
flangeShear:
  it: Taglio tra anima e ala
  en: Shear between web and flange
flangeShear.deltaFd:
  it: Variazione della forza in uno sbalzo | La sua quota della variazione di forza nel corrente, ΔM/z.
  en: Change of force in one overhang | Its share of the change of force in the chord, ΔM/z.
flangeShear.vEd:
  it: Tensione tangenziale all’attacco | Media sul tratto, lungo al più metà della distanza tra momento nullo e momento massimo.
  en: Shear stress at the junction | The mean over a length of at most half the distance from zero to greatest moment.
flangeShear.vRdMax:
  it: Resistenza delle bielle | È ν f_cd sin θ cos θ, scritta con la cotangente.
  en: Resistance of the struts | It is ν f_cd sin θ cos θ, written with the cotangent.
flangeShear.vThreshold:
  it: Soglia senza armatura aggiuntiva | Fino a qui bastano le barre della flessione.
  en: Threshold for no extra steel | Up to here the bars for bending are enough.
flangeShear.Asf:
  it: Armatura di cucitura | Riprende la spinta trasversale delle bielle.
  en: Steel for the shear | It takes the sideways thrust of the struts.
flangeShear.noAsf:
  it: "Armatura di cucitura | Non serve: la tensione non supera la soglia."
  en: "Steel for the shear | None is needed: the stress is within the threshold."
flangeShear.AsNeeded:
  it: Armatura trasversale richiesta | Quella di cucitura, o la sua metà più quella di flessione se è di più.
  en: Transverse steel needed | That for shear, or half of it plus that for bending if this is more.
flangeShear.check.struts:
  it: Bielle dell’ala
  en: Struts of the flange
flangeShear.check.bars:
  it: Armatura trasversale
  en: Transverse steel
flangeShear.figure.againstCotTheta:
  it: Armatura di cucitura al variare dell’inclinazione delle bielle
  en: Steel for the shear against the slope of the struts
plot.flangeTies:
  it: Richiesta dal traliccio
  en: Needed by the truss
problem.flangeStrutTooFlat:
  it: In un’ala tesa non può superare {0} ({1}).
  en: In a flange in tension it may not exceed {0} ({1}).
slip.flangeWholeChord:
  it: "È la forza di tutto il corrente: per un attacco passa solo la quota di uno sbalzo."
  en: "That is the force of the whole chord: only one overhang’s share crosses a junction."
slip.flangeSteelAdded:
  it: "Le due armature non si sommano per intero: di quella di cucitura si aggiunge la metà."
  en: "The two areas are not added in full: only half of that for shear is added."
corbel:
  it: Puntone e tirante
  en: Strut and tie
corbel.nuPrime:
  it: Riduzione per puntoni e nodi | L’Italia la fissa a 0,83 fino a C70/85.
  en: Reduction for struts and nodes | Italy fixes it at 0.83 up to C70/85.
corbel.sigmaRdNode:
  it: Resistenza del nodo compresso | Nessun tirante vi è ancorato.
  en: Strength of the compressed node | No tie is anchored in it.
corbel.d:
  it: Altezza utile | Dal lembo inferiore al tirante, a filo pilastro.
  en: Effective depth | From the bottom face to the tie, at the column face.
corbel.nodeWidth:
  it: Larghezza del nodo inferiore | Quanto basta a portare il carico verticale nel pilastro.
  en: Width of the lower node | Just enough to take the vertical load into the column.
corbel.run:
  it: Proiezione orizzontale del puntone | Dal centro del nodo inferiore al punto in cui la risultante dei carichi incontra il tirante.
  en: Horizontal run of the strut | From the centre of the lower node to where the resultant of the loads meets the tie.
corbel.z0:
  it: Braccio interno | 0,8 d è una scelta del modello; si riduce se il puntone supera tan θ = 2,5.
  en: Lever arm | 0.8 d is a choice of the model; it is reduced if the strut would pass tan θ = 2.5.
corbel.tanTheta:
  it: Pendenza del puntone | Deve stare tra 1 e 2,5.
  en: Slope of the strut | It must lie from 1 to 2.5.
corbel.theta:
  it: Angolo del puntone | Sull’orizzontale.
  en: Angle of the strut | To the horizontal.
corbel.Fcd:
  it: Spinta sul pilastro | La componente orizzontale del puntone.
  en: Thrust on the column | The horizontal component of the strut.
corbel.sigmaNode:
  it: Tensione orizzontale nel nodo inferiore | Il nodo è alto il doppio della distanza del suo centro dal lembo.
  en: Horizontal stress in the lower node | The node is twice as deep as its centre is from the face.
corbel.FStrut:
  it: Forza nel puntone | La sua componente verticale è il carico.
  en: Force in the strut | Its vertical component is the load.
corbel.strutWidth:
  it: Larghezza del puntone sotto la piastra | Le proiezioni della piastra e dell’altezza del tirante, presa pari a 2a.
  en: Width of the strut under the plate | The projections of the plate and of the depth of the tie, taken as 2a.
corbel.sigmaPlate:
  it: Tensione nel nodo superiore | La maggiore tra quella sotto la piastra e quella sulla faccia del puntone.
  en: Stress in the upper node | The greater of that under the plate and that on the face of the strut.
corbel.sigmaRdPlate:
  it: Resistenza del nodo superiore | Vi è ancorato un tirante in una direzione.
  en: Strength of the upper node | A tie is anchored in it in one direction.
corbel.sigmaStrut:
  it: Tensione nel puntone | All’uscita dal nodo superiore, su tutta la larghezza della mensola.
  en: Stress in the strut | Where it leaves the upper node, over the whole width of the corbel.
corbel.sigmaRdStrut:
  it: Resistenza del puntone | Ridotta dalle trazioni trasversali.
  en: Strength of the strut | Reduced by transverse tension.
corbel.Ftd:
  it: Forza nel tirante | La spinta del puntone più la forza orizzontale.
  en: Force in the tie | The thrust of the strut plus the horizontal force.
corbel.AsNeeded:
  it: Armatura richiesta nel tirante | Va ancorata per intero a entrambi gli estremi.
  en: Steel needed in the tie | It must be fully anchored at both ends.
corbel.AsMain:
  it: Armatura principale | Le barre disposte.
  en: Main steel | The bars provided.
corbel.horizontalLinks:
  it: Staffe orizzontali richieste | Con il carico entro metà dell’altezza, sono una quota dell’armatura principale.
  en: Horizontal links needed | With the load within half the depth, they are a share of the main steel.
corbel.verticalLinks:
  it: Staffe verticali richieste | Il carico è oltre metà dell’altezza e supera V_Rd,c.
  en: Vertical links needed | The load is beyond half the depth and exceeds V_Rd,c.
corbel.noLinks:
  it: "Staffe verticali richieste | Nessuna: il carico non supera V_Rd,c."
  en: "Vertical links needed | None: the load does not exceed V_Rd,c."
corbel.AsLinks:
  it: Area delle staffe | Due bracci per staffa.
  en: Area of the links | Two legs to a link.
ec2Ultimate.input.favouredPlateNode:
  it: Nodo sotto la piastra confinato, con barre su più strati o con θ di almeno 55°
  en: Node under the plate confined, with bars in several layers, or with θ of 55° or more
ec2Ultimate.input.tieAnchorage:
  it: Sviluppo delle barre oltre il bordo interno della piastra
  en: Length of the bars beyond the inner edge of the plate
corbel.sigmaTie:
  it: Tensione nel tirante | L’ancoraggio comincia dove le barre entrano nel nodo. Stanno in alto nel getto, quindi l’aderenza è mediocre.
  en: Stress in the tie | The anchorage starts where the bars enter the node. They lie at the top of the pour, so their bond is poor.
corbel.cd:
  it: Calcestruzzo attorno a una barra | Il minore tra il ricoprimento e metà dell’interferro, con le barre su un solo strato.
  en: Concrete round a bar | The lesser of the cover and half the clear spacing, with the bars in one layer.
corbel.check.slope:
  it: Pendenza minima del puntone
  en: Least slope of the strut
corbel.check.lowerNode:
  it: Nodo inferiore
  en: Lower node
corbel.check.upperNode:
  it: Nodo sotto la piastra
  en: Node under the plate
corbel.check.strut:
  it: Puntone
  en: Strut
corbel.check.tie:
  it: Tirante
  en: Tie
corbel.check.horizontalLinks:
  it: Staffe orizzontali
  en: Horizontal links
corbel.check.verticalLinks:
  it: Staffe verticali
  en: Vertical links
corbel.check.crushing:
  it: Taglio massimo a filo pilastro
  en: Greatest shear at the column face
corbel.warning.cantilever:
  it: "Il puntone è inclinato meno di 45°: alza la mensola, oppure calcolala come una trave a sbalzo."
  en: "The strut is flatter than 45°: deepen the corbel, or design it as a cantilever beam."
corbel.figure.truss:
  it: "Il traliccio della mensola | Tirante, puntone e nodo inferiore, in mm; il pilastro e la punta sono indicativi."
  en: "The truss in the corbel | The tie, the strut and the lower node, in mm; the column and the tip are only indicative."
slip.corbelRecommendedNu:
  it: "È il valore raccomandato: l’Italia lo usa solo oltre C70/85."
  en: "That is the recommended value: Italy uses it only above C70/85."
slip.corbelNoNode:
  it: Il puntone arriva al centro del nodo, dentro il pilastro, non al suo filo.
  en: The strut ends at the centre of the node, inside the column, not at its face.
slip.corbelNoPull:
  it: Manca la forza orizzontale, che va tutta nel tirante.
  en: The horizontal force is missing; all of it goes into the tie.
slip.flexuralWholeDepth:
  it: Lo stress block è alto λx, non x.
  en: The stress block is λx deep, not x.
input.axialIsPrestress:
  it: Lo sforzo normale è di precompressione
  en: The axial force is prestress
shear.alphaCwNotPrestressed:
  it: "Effetto della compressione assiale | L’Appendice dà 1 alle strutture non precompresse: l’aumento spetta solo alla precompressione."
  en: "Effect of axial compression | The annex gives 1 to members that are not prestressed: only prestress earns an increase."
shear.warning.heavyCompression:
  it: "L’Appendice dà α_cw = 1 alle strutture non precompresse. Una compressione così alta consuma però la resistenza delle bielle, e a favore di sicurezza qui si applica la riduzione."
  en: "The annex gives α_cw = 1 to members that are not prestressed. So high a compression uses up the strength of the struts all the same, and the reduction is applied here, on the safe side."
flangeStrain:
  it: L’ala compressa quasi uniformemente
  en: A flange compressed almost evenly
flangeStrain.epsFlange:
  it: "Deformazione media dell’ala | A metà spessore, sul piano di rottura trovato. Supera quella di picco, oltre la quale un’ala tutta compressa non ha fibre meno caricate che la aiutino."
  en: "Mean strain of the flange | At mid-thickness, on the failure plane found. It is beyond the peak strain, past which a wholly compressed flange has no less loaded fibres to help it."
flangeStrain.MRdFlange:
  it: "Momento resistente con il limite sull’ala | La deformazione media si ferma a quella di picco. Cambia poco finché le barre tese restano snervate."
  en: "Moment resistance with the limit on the flange | The mean strain stops at the peak strain. It changes little while the tension bars still yield."
flangeStrain.warning.exceeded:
  it: "Con il limite sulla deformazione media dell’ala la sezione porta solo {0}, meno del momento di progetto."
  en: "With the limit on the mean strain of the flange the section carries only {0}, less than the design moment."
leastEccentricity:
  it: Eccentricità minima
  en: Least eccentricity
leastEccentricity.e0:
  it: "Eccentricità minima | Nessun carico è davvero centrato. Conta solo se quella di calcolo è minore, e non vi si somma."
  en: "Least eccentricity | No load is truly central. It counts only where that of the analysis is less, and is not added to it."
leastEccentricity.NRdLeast:
  it: "Sforzo normale resistente con l’eccentricità minima | Dove la retta M = N e_0 esce dal dominio, dal lato più debole."
  en: "Axial resistance at the least eccentricity | Where the line M = N e_0 leaves the domain, on the weaker side."
leastEccentricity.check.leastEccentricity:
  it: Compressione con l’eccentricità minima
  en: Compression at the least eccentricity
ec2Cover.check.bundleBars:
  it: "Barre in un gruppo, nel calcestruzzo leggero"
  en: "Bars in a bundle, in lightweight concrete"
ec2Member.input.nearBeam:
  it: Tratto entro un lato maggiore da una trave o da un solaio
  en: Within the longer side of a beam or a slab
