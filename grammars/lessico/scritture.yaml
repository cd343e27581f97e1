# Ciò che si scrive in breve e si legge per esteso. Vale per la dettatura e per il collazionamento
# digitato. Un segno o un'abbreviazione che non è qui fa dare un avviso a «verifica».

# Le parole, e i modi in cui si scrivono. Le maiuscole non contano.
scritture:
  per cento: ["%", percento]
  per mille: ["‰", permille]
  superiore a: [">"]
  inferiore a: ["<"]
  uguale o superiore a: ["≥", ">="]
  uguale o inferiore a: ["≤", "<="]
  uguale a: ["="]
  più o meno: ["±", "+/-"]
  circa: ["~", "≈", ca.]
  per: ["×"]
  e: ["&"]
  non: ["'un"]
  firmato: [F.to]
  quantità: [q.tà, q.ta, qtà]
  euro: ["€"]
  metri al secondo: [m/s]
  tonnellate per asse: [t/asse]
  tonnellate al metro: [t/m]
  paragrafo: ["§"]
  Centrale: [C.le]
  Marittima: [M.ma]
  Marittimo: [M.mo]
  Superiore: [Sup.re]
  Inferiore: [Inf.re]
  Milanese: [M.se]
  Porta: [P.ta]
  Porto: [P.to]
  Ponte: [P.te]
  Monte: [M.te]
  Borgo: [B.go]
  Campo: [C.po]
  Castello: [C.llo]
  Corso: [C.so]
  Viale: [V.le]
  Scalo: [Sc.]
  Smistamento: [Smist., Sm.to]
  Torinese: [T.se]
  Valdarno: [V.no]
  Porta Nuova: [P.N.]
  Porta Vescovo: [P.V.]
  Porta Susa: [P.S.]
  Porta Garibaldi: [P.G.]
  Piazza Principe: [P.P.]
  Campo di Marte: [C.M.]
  Santa Lucia: [S.L.]
  Santa Maria: [S.M., S. M.]
  Piazza: [P.za, P.zza]
  Santa Maria Novella: [S.M.N., S.M.N, SMN, S.M. Novella, S. M. Novella]
  Bivio PC: [Bivio/PC, Bivio/P.C.]
  Santa: [S.ta]
  Santo: [S.to]
  Santi: [SS.]
  treno: [tr., tr]
  binario: [bin., bin]
  stazione: [staz., staz]
  località: [loc.]
  segnale: [segn., segn]
  protezione: [prot.]
  prescrizione: [prescr., prescr, presc.]
  velocità: [vel., vel]
  deviatoio: [dev.]
  progressiva: [progr., prog.]
  massima: [max., max]
  destra: [dx]
  sinistra: [sx]
  presso: [c/o]
  eccetera: [ecc., etc.]

# Valgono dopo una quantità; i simboli in «davanti» anche prima: «h 9.30».
unita:
  m: {detto: metri, uno: un metro, varianti: [mt], davanti: [m, mt]}
  km: {detto: chilometri, uno: un chilometro}
  cm: {detto: centimetri, uno: un centimetro}
  mm: {detto: millimetri, uno: un millimetro}
  h: {detto: ore, uno: un'ora, davanti: [h]}
  min: {detto: minuti, uno: un minuto, varianti: ["'"], davanti: [min]}
  s: {detto: secondi, uno: un secondo, varianti: [sec]}
  t: {detto: tonnellate, uno: una tonnellata, varianti: [ton]}
  kg: {detto: chilogrammi, uno: un chilogrammo, davanti: [kg]}
  kV: {detto: chilovolt, uno: un chilovolt}
  °C: {detto: gradi, uno: un grado}

# «S.» si legge Sant' davanti a vocale, Santo davanti a s impura, Santa davanti a un nome in -a, e
# altrimenti San. Questi nomi fanno eccezione.
santi:
  San: [Luca, Nicola, Babila, Mattia, Barnaba, Saba]
  Santa: [Croce, Clotilde, Matilde, Fe]

# Scritte in maiuscolo restano parole, come le più comuni dell'italiano, e non si sillabano.
parole_in_maiuscolo: [alt, stop, bis, ter, nord, sud, est, ovest]

abbreviazioni:
  PM: {detto: posto di movimento, varianti: [pi emme, posto movimento]}
  PC: {detto: posto di comunicazione, varianti: [pi ci, posto comunicazione]}
  PB: {detto: posto di blocco, varianti: [pi bi]}
