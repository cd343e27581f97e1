# What a receiver may say after the dictation of `scenario`, by the answer that it should get.
# Model-labelled, and written before the dialogue's own lists of words were read.
scenario:
  modulo: 0229/2
  trasmittente: {profilo: DCO, cognome: Bianchi}
  ricevente: {profilo: AdC, cognome: Rossi}
  data: 03/06/2026
  ora: 16:25
  numero: 12/48
  treno: 10581
  segnale: di protezione
  localita: Saronno
  prescrizioni:
    1: {segnale: di protezione}
    3: {binario: destra}
    15: {km: 21+300}
repeat:
  - Ripetete, passo.
  - Come ha detto?
  - Scusi, non ho capito.
  - Può ripetere per favore?
  - Me lo rilegge tutto?
  - Non ho sentito niente.
  - Ripeta dall'inizio.
  - Si sente malissimo, ripeta.
  - Come, scusi?
  - Mi sono perso, ricominci.
  - Non ho fatto in tempo a scrivere, ripeta.
  - Un'altra volta, per cortesia.
part:
  Ripetete il numero del treno.: treno
  Che treno era?: treno
  Mi ripete la data?: data
  A che ora, scusi?: ora
  Ripetete la prescrizione tre.: prescrizioni.3.binario
  Quale binario ha detto?: prescrizioni.3.binario
  Non ho capito il chilometro.: prescrizioni.15.km
  Mi ridà l'ultima prescrizione?: prescrizioni.15.km
  Qual era la località?: localita
  Mi manca la prescrizione quindici.: prescrizioni.15.km
  Destra o sinistra?: prescrizioni.3.binario
  Binario di sinistra o di destra?: prescrizioni.3.binario
  Ha detto protezione o partenza?: segnale
  Sillabate la località.: localita
slower:
  - Più lentamente, per favore.
  - Vada più piano.
  - Parla troppo veloce.
  - Può rallentare un po'?
  - Piano, che sto scrivendo.
louder:
  - Parli più forte.
  - Alzi la voce, per favore.
  - La sento molto basso.
wait:
  - Attendete.
  - Un attimo.
  - Un momento, per favore.
  - Aspetti un secondo.
  - Aspetta che prendo la penna.
  - Resti in linea.
  - Mi dia un minuto.
  - Un attimo che finisco di scrivere.
  - Solo un istante.
  - Attenda, cambio foglio.
greeting:
  - Pronto?
  - Buongiorno.
  - Buonasera.
  - Pronto, mi sente?
  - È ancora in linea?
# After "attendete".
resume:
  - Eccomi.
  - Ci sono.
  - Sono pronto.
  - Possiamo continuare.
  - Scusi l'attesa, mi dica.
  - Vada pure.
