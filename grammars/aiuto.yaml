# I testi della pagina di aiuto. Un file con lo stesso nome nella cartella dei dati aggiunge le sue
# voci, e sostituisce quelle che hanno lo stesso titolo.
procedura:
  Passo: Ho finito, tocca a te.
  Ricevuto: Il messaggio è arrivato.
  Ripetete: Non ho sentito o non ho capito. Vale anche per una parte, «ripetete la prescrizione nove».
  Più lentamente: Ripeti più piano. Il ritmo resta quello fino alla fine.
  Sillabate: Di' i nomi con l'alfabeto fonetico.
  Attendete: Mi fermo un momento, resta in linea.
  Pronto: Possiamo cominciare, o riprendere.
  Collazionate: Ripeti tutto ciò che ho dettato.
  Corretto: Hai ripetuto proprio ciò che ho detto.
  Errore, ripeto: C'è uno sbaglio, mio o tuo. Segue la parte giusta.
  Vi richiamo: Devo lasciare la linea, e riprenderemo dopo.
  Mayday: Detto tre volte, apre un messaggio di emergenza.
  Chiudo: La chiamata è finita.

fasi:
  Quando rispondi alla chiamata: Di' profilo e cognome. «Pronto, qui agente di condotta Rossi. Passo.»
  Durante la dettatura: >-
    Scrivi sul modulo. Se resti indietro, premi il pulsante per fermare chi detta e di' «attendete»,
    «ripetete», «più lentamente» o «sillabate».
  Dopo «collazionate»: >-
    Rileggi tutto il modulo. Poi aggiungi il tuo numero e il tuo cognome. «Mio numero uno due barra
    tre quattro, agente di condotta Rossi. Passo.»
  Se ti accorgi di una svista: Di' «errore, ripeto» e il valore giusto. Non conta come errore.
  Se vieni corretto: Ripeti solo la parte che ti è stata dettata di nuovo.
  Quando trasmetti tu: Presentati, poi detta il modulo parola per parola.
  Dopo il collazionamento dell'altro: >-
    Se è identico di' «corretto». Altrimenti «errore, ripeto» e la parte giusta, oppure «manca il
    vostro numero».
  In un'emergenza: >-
    Di' «mayday» tre volte, poi chi sei, dove sei, che cosa succede e che cosa serve. Se lo ricevi,
    esegui subito e di' «ricevuto».

sigle:
  AdC: Agente di condotta, il macchinista.
  AG: Agente di guardia. Presenzia un impianto, senza essere dirigente movimento.
  DCO: Dirigente centrale operativo. Regola a distanza la circolazione di una linea.
  DET: Disposizioni per l'esercizio in telecomando.
  DM: Dirigente movimento. Regola la circolazione in una stazione.
  DPC: Dirigente posto comando.
  FL: Fascicolo linea, il libro che descrive la linea.
  GSM-R: La rete di telefoni mobili delle ferrovie.
  IET: Istruzioni per l'esercizio in telecomando.
  IPCL-IF: Le norme della rete LFI per chi conduce i treni.
  LFI: La Ferroviaria Italiana, che gestisce le linee Arezzo-Stia e Arezzo-Sinalunga.
  PBA: Posto di blocco automatico.
  PBI: Posto di blocco intermedio.
  PL: Passaggio a livello.
  PLp: Passaggio a livello privato.
  RdC: Regolatore della circolazione, per esempio un DCO o un DM.
  RFI: Rete Ferroviaria Italiana, che gestisce la rete nazionale.
  RS: Regolamento sui segnali.
  TFT: Trasporto Ferroviario Toscano, l'impresa che viaggia sulle linee LFI.

segnali:
  Segnale di protezione: Sta prima di una stazione, e ne comanda l'ingresso.
  Segnale di partenza: Comanda l'uscita da una stazione verso la linea.
  Interno, esterno: >-
    Distinguono più segnali con la stessa funzione, uno dopo l'altro. L'esterno è il più lontano dal
    centro della stazione.
  Segnale di avviso: Anticipa l'indicazione del segnale che segue.
  Via libera: Il segnale lascia passare.
  Via impedita: Il segnale ordina di fermarsi.
  Segnale permissivo: Un segnale di blocco che, a certe condizioni, si può superare a via impedita.
  Lettera «P», lettera «A»: >-
    Lettere luminose su un segnale. Dicono se e come si può proseguire quando è a via impedita.

termini:
  Blocco elettrico: L'impianto che tiene distanziati i treni, uno per ogni sezione di linea.
  Cippo chilometrico: Il segno, lungo la linea, che indica un chilometro intero.
  Collazionamento: La ripetizione di tutto il dispaccio da parte di chi lo ha ricevuto.
  Conta assi: Un blocco che conta gli assi entrati in una sezione e quelli usciti.
  Deviatoio: Lo scambio.
  Dispaccio: Un messaggio dettato, scritto e numerato da tutte e due le parti.
  Fonogramma: Un dispaccio trasmesso per telefono.
  Giunto: Il dispaccio che conferma l'arrivo di un treno, e quindi che la tratta è libera.
  Istradarsi: Prendere un certo binario.
  Itinerario: Il percorso predisposto per un treno in una stazione.
  Linea banalizzata: Una linea a due binari, ciascuno attrezzato per i due sensi di marcia.
  Marcia a vista: Andare così piano da potersi fermare entro il tratto che si vede libero.
  Perditempo: I minuti che un treno perde per un rallentamento.
  Prescrizione: Un singolo ordine, numerato, di un modulo.
  Profilo: La mansione di un agente, come AdC o DCO.
  Progressiva: Un punto della linea, in chilometri più metri. 12+450 è a 12 km e 450 m dall'origine.
  Progressivo e saltuario: >-
    Le due parti del numero di un dispaccio, come 07/53. Il primo è il numero del foglio, il secondo
    è scelto a caso.
  Rallentamento: Un tratto da percorrere, per un certo periodo, a velocità ridotta.
  Repertorio dei moduli: La norma che descrive i moduli della serie 0229, e come si dettano.
  Telecomando: Il comando a distanza di segnali e scambi, da parte del DCO.
  Tratta: Il pezzo di linea tra due località.
  Treni pari e dispari: I treni dei due sensi di marcia, che si distinguono dal numero.
