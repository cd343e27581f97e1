# Sigle e abbreviazioni. «detto» è ciò che detta la voce; nel collazionamento valgono anche le
# varianti e, per le sigle in maiuscolo, le lettere dell'alfabeto fonetico.
abbreviazioni:
  DCO: {detto: di ci o, varianti: [dirigente centrale operativo, dicio]}
  DPC: {detto: di pi ci, varianti: [dirigente posto comando]}
  DM: {detto: di emme, varianti: [dirigente movimento]}
  AG: {detto: agente di guardia, varianti: [a gi]}
  AdC: {detto: agente di condotta, varianti: [a di ci, a d c, macchinista, agente condotta]}
  RdC: {detto: regolatore della circolazione, varianti: [erre di ci]}
  PL: {detto: pi elle, varianti: [passaggio a livello, passaggi a livello, pielle]}
  PLp: {detto: pi elle privato, varianti: [pi elle pi, passaggio a livello privato, PL privato]}
  PBA: {detto: pi bi a, varianti: [posto di blocco automatico]}
  PBI: {detto: pi bi i, varianti: [posto di blocco intermedio]}
  RS: {detto: erre esse, varianti: [regolamento segnali, regolamento sui segnali, regolamento dei segnali]}
  DET: {detto: det, varianti: [di e ti, disposizioni per l'esercizio in telecomando]}
  IET: {detto: i e ti, varianti: [istruzioni per l'esercizio in telecomando]}
  LFI: {detto: elle effe i}
  RFI: {detto: erre effe i}
  TFT: {detto: ti effe ti}
  nulla osta: {detto: nulla osta, varianti: [N.O., enne o, nullaosta]}
  km/h:
    detto: chilometri orari
    varianti: [kmh, chilometri all'ora, chilometri l'ora, chilometri ora, km orari,
               km all'ora, all'ora, chilometri per ora, km ora, km h, chilometri acca]
  km: {detto: chilometro, varianti: [chilometri, chilometrica, chilometriche, chilometrico, cappa emme]}
  Mod.: {detto: modulo}
  art.: {detto: articolo}
  tonn.: {detto: tonnellate}
