# Le parole di procedura, con le varianti accettate. Seguono l'appendice C del Regolamento (UE)
# 2019/773; il testo italiano del regolamento non è stato verificato.
procedura:
  passo: [passo, cambio]
  ricevuto: [ricevuto, ricevuta, capito, inteso]
  chiudo: [chiudo, passo e chiudo, fine, fine comunicazione, fine del messaggio]
  pronto: [pronto, pronta, pronto a ricevere, pronto a scrivere, in ascolto, avanti, dettate,
           trasmettete, potete dettare, sono pronto, sono pronta, eccomi, riprendete]
  ripeto: [ripeto]
  corretto: [corretto, collazionamento corretto, esatto, giusto, confermo, sta bene, tutto bene]
  # Dopo una di queste, ciò che segue sostituisce ciò che si era detto.
  errore: [errore, errato, correggo, mi correggo, correzione, rettifico, rettifica, anzi, "no",
           negativo, sbagliato, ho sbagliato, mi sono sbagliato, mi sono sbagliata, volevo dire,
           voglio dire, sbaglio, intendevo, macché, che dico, ma che dico, errore mio,
           sbaglio io, ho sbagliato io, intendevo dire, mi correggo subito, devo correggermi,
           no era, cancelli, cancella, rifaccio, lapsus, non è vero, dico meglio]
  # Correggono se segue una ripresa; altrimenti sono cortesie.
  scusa: [scusi, mi scusi, scusa, scusate, scusatemi, chiedo scusa, pardon, cioè, o meglio,
          scusami, perdono, mi perdoni, ho letto male, ho detto male, ho scritto male,
          mi sono confuso, mi sono confusa, perdonate, perdonatemi, mi scuso, ops]
  ripetete: [ripetete, ripeta, ripeti, ripetere, ripetetemi, non ho capito, non ho sentito,
             non ricevuto, di nuovo]
  lentamente: [più lentamente, lentamente, più piano, più lento, parlate lentamente, rallentate]
  sillabate: [sillabate, sillabare, sillabi, compitate, compitare, spelling]
  attendete: [attendete, attenda, attendi, attendere, aspettate]

# Le parole con cui si parla della chiamata. Non sono di procedura: servono a capire che cosa intende
# l'allievo. «a/b» sta per l'una o l'altra parola, e gli accenti non contano. Tra due voci che
# cominciano allo stesso punto vale la più lunga. Un elenco nei propri file sostituisce quello di qui.
dialogo:
  # Non bastavano a dire chi parla, nelle chiamate salvate prima che l'identificazione si giudicasse.
  presentazione: [qui, sono, parla, treno, sì, chi]
  del_ricevente: [vostro, suo, tuo]

  # Chi trasmette conferma il collazionamento.
  giusto: [corretto/corretta, esatto/esatta, giusto/giusta, confermo, confermato, regolare,
           affermativo]
  assenso: [tutto a posto]
  # Valgono solo in risposta a «è corretto?».
  assenso_informale: [sì, ok, okay, bene, benissimo, perfetto, certo, accordo]
  # Anche dopo un «non»: «non c'è nessun errore».
  nessun_errore: [nessun/nessuna/senza/niente errore/errori/correzione]
  niente_da_correggere:
    - non ci sono errore/errori
    - non ce errore/errori
    - non c e errore/errori
    - non ho sentito errore/errori
    - non manca niente/nulla
    - niente/nulla da correggere/rettificare
  # Prima di «giusto» confermano tutto; un'altra parola annuncia un valore: «il numero giusto è…».
  prima_di_giusto: [tutto, è, sì, collazionamento]

  # Chi trasmette lo contesta.
  dopo_non: [è, era, va, stato, del, tutto, proprio, affatto, mi, lo, risulta, sembra, pare]
  contesta_se_negato: [bene, ci siamo, così, torna, corrisponde]
  sbagliato:
    - errori
    - errata/errate/errati
    - sbagliata/sbagliate/sbagliati
    - scorretto/inesatto
    - manca/mancano/mancava
    - saltato/dimenticato/omesso
    - invertito/invertita/invertite/invertiti
    - scambiato/contrario
    - correggete/corregga/correggi/rettificate
    - capito/sentito/detto/letto/scritto male
    - non mi avete/ha/hai dato/detto/letto/ripetuto/collazionato
    - non avete/ha/hai dato/detto/letto/ripetuto/collazionato
  riserva: [ma, bensì, però, tranne, salvo, eccetto, fuorché, a parte, invece, attenzione]
  contrapposizione: [non, anziché]

  # Nella rettifica, dopo una di queste viene l'errore del ricevente…
  cita_errore:
    - anziché
    - invece di/del/della/che
    - al posto di/del/della
    - ho sentito
    - avete/ha/hai detto/letto/scritto/capito/ripetuto/collazionato/chiamato
  # …e dopo una di queste il valore giusto.
  annuncia_valore: [ma, bensì]
  copula: [è, era]
  prima_del_valore: [il, la, di, da, a]
  # Ciò che le segue è il numero di una parte, non un valore.
  nomina_parte: [prescrizione, rallentamento, punto, la, alla, nella]
  invito: [collazionate, collazioni, collaziona, ricollazionate, rileggete]
  # Non fanno parte del dispaccio, e in una rettifica si saltano.
  commento:
    - quello/quella/valore/male
    - avete/ha/hai/ho/avevo detto/dettato/letto/scritto/capito/sentito
    - avete/era/sono
    - scrivete/scriva/scrivi/leggete/guardate/guardi
    - deve/doveva essere
    - si tratta

  # Chi trasmette chiede il numero del ricevente.
  numero_del_ricevente:
    - vostro/suo/tuo numero/progressivo/modulo
    - numero vostro/suo/tuo
    - numero del ricevente
    - numero del/di vostro/suo/tuo/modulo/controllo/registrazione/ricevimento
    - progressivo
  # Dopo «numero», dicono che è il numero di qualcos'altro.
  specificazione: [del, di, della]
  richiesta: [datemi, dammi, dia, date, dai, dato, dite, ditemi, qual, quale, serve, manca,
              dimenticato]

  # Sillabando, una parola per voce: «doppia Lima», «erre come Romeo».
  lettera_doppia: [doppia, doppio, due]
  esempio_di_lettera: [come, di]
  tra_le_lettere: [come, spazio, staccato, apostrofo, trattino, accento, accentata, parola]

# Le battute dell'agente simulato.
battute:
  chiamata: "Pronto. Qui {agente}. Identificatevi e preparatevi a ricevere {oggetto}. Passo."
  identificatevi: "Con chi parlo? Datemi profilo e cognome. Passo."
  inizio: "Ricevuto. Trasmetto."
  collazionate: "Collazionate. Passo."
  correzione: "Errore. Ripeto."
  modo_cifre: "Il valore è giusto, ma va detto cifra per cifra. Ripeto."
  modo_alfabeto: "Le lettere vanno dette con l'alfabeto fonetico. Ripeto."
  aggiunta: "Errore. {parte} non è stata trasmessa: annullatela."
  date_ricevuto: "Datemi il ricevuto. Passo."
  incerto: "Non ho capito. Ripetete {parte}. Passo."
  incerto_anche: "Collazionate. Ripetete anche {parte}. Passo."
  # Per un dubbio su poche parole, queste prendono il posto di {parte}.
  tra_due_parole: "da «{da}» a «{a}»"
  da_una_parola: "da «{da}» alla fine"
  fino_a_una_parola: "dall'inizio a «{a}»"
  nella_parte: "{parte}, solo {parole}"
  solo_dettate: "Valgono le sole prescrizioni dettate. Datemi il ricevuto. Passo."
  basta_richieste: "Le ripetizioni sono finite. Proseguite. Passo."
  silenzio: "Non vi ho sentito. Ripetete. Passo."
  ripeto: "Ripeto."
  sillabo: "{nome}, sillabo."
  attendo: "Attendo."
  avanti: "Corretto."
  conferma: "Datemi {dati}. Passo."
  chiusura: "Collazionamento corretto. Ricevuto. Chiudo."
  chiusura_aperta: "Il dispaccio non è confermato. Chiudo."
  mi_correggo: "errore, ripeto,"
  risposta: "Pronto. Qui {agente}. Chi chiama? Passo."
  dettate: "Pronto a ricevere. Passo."
  chiedi_ripetizione: "Ripetete {parte}. Passo."
  chiedi_sillabazione: "Sillabate {nome}. Passo."
  collaziono: "Collaziono."
  passo: "Passo."
  confermate: "Il collazionamento è corretto? Passo."
  quale_errore: "Ripetete la parte errata. Passo."
  fine: "Ricevuto. Chiudo."
