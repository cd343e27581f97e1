# Ciò che si può dire in un collazionamento senza cambiare l'ordine. Ogni altra parola che non è stata
# dettata è un errore: una voce aggiunta qui non deve mai poter cambiare il senso di una prescrizione.

# Esitazioni e cortesie: si possono dire ovunque, anche allungate («eeehm»).
intercalari: [
  ehm, eh, ehh, eee, em, emm, mm, mmm, uhm, um, ah, oh, beh, be, mah, hm, mh, uh, ehi, uè, uei, ohi,
  allora, dunque, quindi, ecco, insomma, diciamo, praticamente, appunto, poi, inoltre, infine,
  vediamo, sì, ok, okay, va bene, d'accordo, grazie, grazie mille, mille grazie, la ringrazio,
  vi ringrazio, prego, per favore, per cortesia, per piacere, cortesemente, gentilmente, buongiorno,
  buon giorno, buonasera, buona sera, buonanotte, buon lavoro, buona giornata, salve, arrivederci,
  ciao, collaziono, rileggo, dicevo, sillabo, vi do, le do, ti do, stavo dicendo,
]

# Dentro un ordine potrebbero farne parte («fermate un attimo»). Lì, se sono una parola sola, valgono
# soltanto tra due pause, come le parole di procedura.
incisi: [
  bene, benissimo, perfetto, certo, saluti, signore, signor, signora, collega, un attimo,
  un attimino, un momento, un momentino, un secondo, solo un secondo, un secondo solo, un istante,
  attimo, momento, aspetti, aspetta, collazionamento, proseguo con la lettura, come detto,
  come dettato, pronto, pronta, pronti, eccomi, in ascolto, resto in linea, resti in linea,
  resta in linea, restate in linea, come si chiama, c'è ancora, ci sei, ci siete, ci siamo, ci sono,
  sei in linea, sei ancora, sei lì, sei sempre, sei pronto, è in linea, siete in linea,
  ancora in linea, mi segue, mi segui, mi seguite, se ho capito bene, se ho scritto bene,
  se leggo bene, se non sbaglio, è tutto, questo è tutto, tutto qui, ho finito,
  fine del collazionamento, fine del testo, fine dispaccio, tutto chiaro, tutto ricevuto,
  tutto a posto, vero, da capo, daccapo, dall'inizio, ricomincio, riparto da capo, dove ero,
  dov'ero, dov'eravamo, dove eravamo, eccola, eccolo, ecco qua, ecco qui, a voi, a lei, a te,
  a risentirci, buon proseguimento, buon servizio, buona serata, grazie a lei, grazie a voi,
  prescrizione successiva, prossima prescrizione, ultima prescrizione, prescrizione seguente,
  cifra per cifra, a capo, aperta parentesi, chiusa parentesi, tra parentesi, boh, dai, vabbè,
  niente scusi, pronto a scrivere, pronti a scrivere, pronto a ricevere, pronti a ricevere,
  preparatevi a ricevere, rieccomi, eccoci, eccole, eccoli, ecco fatto, trovato, trovata,
  parto con la lettura, comincio, inizio a leggere, attenda, pari pari, parola per parola,
  per intero, come da modulo, meno male, oddio, accidenti, mannaggia, uffa, cavolo, caspita,
  mamma mia, bon, bona, bene così, a posto, chiaro, ottimo, capo, dottore, senta, senti, sentite,
  guardi, guarda, pazienza, che ansia, non vedo, non ci vedo, sono lento, troppo in fretta,
  solo un attimo, un attimo solo, solo un momento, un momento solo, uff, dimenticavo, calma,
  è la prima volta, scusi tanto, scusa tanto, scusi ancora, scusa ancora, come dicevo,
  come le dicevo, come ti dicevo, come vi dicevo, come dire, come si dice, per così dire,
  solo un istante, è ancora lì, siete lì, siete ancora lì, c'è qualcuno, sono qui, sono ancora qui,
  sono di nuovo qui, rimanga in linea, rimani in linea, rimanete in linea, mi ricevete, mi riceve,
  mi ricevi, mi stai seguendo, mi sta seguendo, mi state seguendo, va meglio, si vede poco,
  si vede male, fammi vedere, mi faccia vedere, fatemi vedere, mi lasci vedere, vediamo un po',
  fammi controllare, mi faccia controllare, fatemi controllare, faccio un controllo, se non erro,
  se ho ben capito, se ho inteso bene, se ricordo bene, tutto ok, passo alla prossima,
  passiamo alla prossima, passo alla successiva, ancora una cosa, un'altra cosa, ultima cosa,
  ultima riga, dammi un minuto, mi dia un minuto, datemi un minuto, dammi un secondo,
  mi dia un secondo, datemi un secondo, un minutino, un secondino, ho perso il punto,
  torno al testo, riprendo da qui, scusi l'interruzione, scusate l'interruzione,
  scusa l'interruzione, scusi l'attesa, scusate l'attesa, scusa l'attesa, scusi il ritardo,
  che rumore, che casino, che fatica, oh mamma, porca miseria, santo cielo, accipicchia, perbacco,
  ahia, eccoci qua, benone, ci siamo quasi, manca poco, c'è un'altra chiamata, per essere sicuro,
  per essere sicura, scandisco, a voi la linea, a lei la linea, il testo è questo,
  il testo è il seguente, ecco il testo, il testo dice, dice così, è lunga, è lungo, quanto è lunga,
  che lunga,
]

# Dicono come va la lettura, ma potrebbero parlare anche del treno. Non valgono dopo una parola di
# «non_dopo», né in coda alla frase di un ordine: «fermo al segnale, poi proseguo».
avanzamento:
  frasi: [continuo, vado avanti, vo avanti, andiamo avanti, riprendo, proseguo, vado, andiamo,
          vado piano, fin qui, fatto, già, per sicurezza, con calma, c'è buio, c'è vento,
          c'è poca luce, resto in attesa, rimango in attesa, attendo conferma, aspetto conferma,
          attendo la conferma, attendo vostra conferma, attendo la vostra conferma,
          attendo sua conferma, attendo la sua conferma, aspetto la conferma, posso continuare,
          si è spenta la luce, è andata via la luce, passa un treno, sta passando un treno]
  non_dopo: [poi, e, ed, quindi, infine, inoltre]

# Parlare della chiamata: «aspetti che non leggo bene», «mi sente?». È un inciso una frase di almeno
# due parole di questi elenchi, articoli e preposizioni a parte, se una è una chiave o uno degli
# incisi qui sopra. «legg*» sta per tutte le parole che cominciano così.
colloquio:
  chiavi: [
    leggo, leggi, legge, leggev*, leggend*, leggere, leggerl*, leggib*, letto, letta, lettura,
    rileg*, rilett*, illeggib*, sento, senti*, sente, senta, sentono, sentend*, risent*, scriv*,
    scritt*, riscriv*, trascri*, annot*, segnato, segnata, segnarm*, appunt*, nota, copi*, ricopi*,
    calligrafia, grafia, penn*, matita, biro, inchiostro, foglio, fogli, foglietto, pagina, pagine,
    riga, righe, rigo, segno, filo, occhiali, blocchetto, bollettario, taccuino, cornetta, cuffi*,
    auricolare, telefono, cellulare, microfono, vivavoce, volume, voce, fiato, gola, tosse,
    raffreddore, starnut*, rumor*, fruscio, frusci*, baccano, casino, chiasso, eco, interferenz*,
    disturb*, gracchi*, attim*, moment*, istante, secondino, aspetti, aspetta, aspettami, spetta,
    attenda, attendi, capit*, capisc*, capire, capiv*, collazion*, ripeto, ripeti, ripeta, ripetere,
    ripeterl*, ripetend*, ripetuto, ridico, ridir*, ricontroll*, ricominc*, ascolt*, rimast*,
    pazienza, impappin*, emozion*, agitat*, agitazione, nervos*, ansia, confus*, confond*,
    distratt*, incart*, ingarbugl*, mangiat*, lingua, respir*, dettat*, dettando, dettava, dettavi,
    chiami, sudat*, trema, tremano, parlo, parla, parli, parlare, parlando, pronunc*, ringrazi*,
    salut*, pronto, pronta, pronti, finito, cominci*, dimentic*, conferma, confermi, dicendo,
    lentezza, venia, scandisc*, scandir*, schiari*, sbiadit*, sbavat*, scarabocchi*, riattacch*,
    sorso, decifr*, sillabo, balbett*, impapin*, impaper*, torcia, quaderno, ronzio,
  ]
  # Valgono solo se li segue una chiave: «devo rileggere», ma non «ho capito che non devo».
  servili: [posso, può, puoi, potete, possiamo, devo, voglio, vorrei, volevo, vuole, vuoi, volete,
            serve, serva, bisogno, faccio, provo]
  contorno: [
    mi, ci, vi, ti, si, li, ne, me, te, ce, ve, io, tu, lei, noi, voi, glielo, gliela, ho, ha, hai,
    avete, abbiamo, hanno, avevo, aveva, avevi, abbi, abbia, abbiate, aver, avere, sono, son, siamo,
    siete, ero, era, eravamo, essere, stato, stata, sto, sta, stai, state, stavo, stava, c'è, c'era,
    qui, qua, lì, là, finora, po, poco, pochino, bene, ben, male, meglio, ancora, sempre, adesso,
    ora, già, tutto, tutta, quanto, niente, nulla, mia, mio, miei, sua, suo, vostra, tua, riesco,
    riesce, riesci, riuscivo, riuscito, penso, credo, pare, sembra, so, prendo, prendere, preso,
    cerco, cercare, cercando, trovo, trovare, trovato, trovata, ritrovo, ritrovato, recupero, giro,
    girare, girato, volto, voltare, cambio, cambiare, perso, persa, perdo, controllo, controllare,
    controllando, verifico, guardo, guardare, guardi, guarda, finisco, finire, finendo, inizio,
    metto, mettere, accendo, chiudo, alzo, abbasso, sistemo, avvicino, bevo, raccolgo, vado, vo, va,
    andando, continuo, fatto, fa, faccia, fammi, fatemi, dammi, datemi, dia, dato, lasci, lasciami,
    lasciatemi, dove, quello, quel, come, così, cosa, questo, questa, altro, altra, troppo, molto,
    tanto, gran, grande, forte, chiaro, chiara, dica, dico, dici, dice, dire, detto, linea, luce,
    buio, finestrino, cabina, motore, mano, mani, acqua, più, meno, caduta, caduto, cadute, cade,
    scivolato, scarica, secca, suona, squilla, secondo, minuto, quasi, proprio, però, ma, perché,
    anche, pure, testo, modulo, dispaccio, parola, parole, pezzo, frase, calma, capo, nuovo, nuova,
    volta, intero, pessima, brutta, strano, scatti, tratti, giusto, giusta, esatto, se, colpo,
    fondo, sottofondo, scusi, scusa, scusate, scusami, scusatemi, scuso, scusarmi, perdoni, perdona,
    perdono, perdonate, spero, finita, riprendo, proseguo, avanti, poca, porti, porta, chiedo,
    fretta, piccolo, piccola, radio, sposto, siedo, punto, piano, vedo, vedere, vede, vedi, vento,
    continuare, proseguire, andare, torno, tornare, loro, nostra, tuo, mie, sue, appena, tasca,
    terra, tavolo, banco, scrivania, apro, tolgo, spengo, pulisco, infilo, prenda, prendi, prendete,
    mezzo, malissimo, benissimo, lontano, lontana, bassa, basso, alto, alta, debole, fatica,
    piuttosto, davvero, veramente, purtroppo, brutto, pessimo, storto, fitto, saltato, saltata,
    finisce, viene, venuto, venuta, arriva, salta, scivola, scivolata, volato, bagnato, macchia,
    giù, sicuro, sicura,
  ]

# Annunciano che si ridice qualcosa. Non correggono: un valore diverso dopo di loro è un errore.
riprese: [dico, ho detto, ribadisco, confermo, ripeto tutto, in cifre, in lettere, ripetuto in cifre,
          per esteso]

# Correggono solo se ciò che segue ridice ciò che precede, o ne è il termine opposto.
spiegazioni: [cioè, ossia, ovvero, vale a dire]

# Davanti a una cifra o a una lettera: «doppio zero».
moltiplicatori: {doppio: 2, doppia: 2, triplo: 3, tripla: 3}
