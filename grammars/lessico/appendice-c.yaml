# Le procedure che uno scenario chiede con la chiave «procedura». Seguono il testo inglese
# dell'appendice C del Regolamento (UE) 2019/773: queste parole italiane non sono state confrontate
# con il testo italiano del regolamento, né con le norme di un'impresa. Un elenco nei propri file
# sostituisce quello di qui. La prima voce di ogni elenco è quella che viene insegnata.
procedura:
  # «Prepare procedure», «Ready for procedure», «Cancel procedure». Vanno con il nome del modulo.
  preparate: [preparate, prepari, prepara, preparatevi, si prepari, preparati, preparare, prendete,
              prenda, prendi]
  preparato: [pronto, pronta, pronti, preparato]
  annullate: [annullate, annulli, annulla, annullo, annullare, annulliamo, annullato, annullamento]
  annullato: [annullato, annullata, annullo, annullamento]
  # Le sole altre parole, oltre al numero del treno o del dispaccio, con cui lo si conferma.
  attorno_all_annullamento: [modulo, dispaccio, ordine, numero, barra, treno, qui, ho, è, confermo,
                             resto fermo, rimango fermo, resto fermo al segnale, non mi muovo]
  # «Error during transmission».
  errore_di_trasmissione: [errore di trasmissione, errore nella trasmissione, errore in trasmissione,
                           errore durante la trasmissione, errore]
  # «I call again», e ciò con cui se ne prende atto.
  richiamo: [vi richiamo, richiamo, richiamerò]
  preso_atto: [ricevuto, ricevuta, capito, inteso, va bene, d'accordo, attendo, resto in attesa]
  # Non si traduce, e si dice tre volte.
  mayday: [mayday, may day, meidei]
  # Chi riceve un'emergenza può dirle insieme al ricevuto.
  eseguo_subito: [mi fermo, mi fermo subito, mi sto fermando, fermo il treno, freno, sto frenando,
                  eseguo, eseguo subito, provvedo, provvedo subito, emergenza]

pronunce:
  mayday: [meidèi, mèidei, maidài]
  may day: meidèi

riconoscimento:
  procedura: [mayday]
  aperture:
    - "pronto per il modulo {n}"
    - "preparate il modulo {n}"
    - "annullate il modulo {n}"
    - "ricevuto modulo {n} annullato"
    - "errore di trasmissione preparate un nuovo modulo {n}"

# {modulo} è il nome del modulo, {agente} il profilo e il cognome di chi parla. Le battute «esempio»
# sono ciò che deve dire l'allievo: compaiono nell'aiuto, e le dice l'allievo simulato.
battute:
  preso_atto: "Ricevuto."
  quale_modulo: "Quale modulo? Passo."
  dall_inizio: "Ricevuto. Trasmetto dall'inizio."

  preparate: "Preparate il modulo {modulo}. Passo."
  esempio_preparato: "Pronto per il modulo {modulo}."
  manca_preparato: "Negativo. Confermate di essere pronto per il modulo {modulo}. Passo."
  ditemi: "Ditemi. Passo."
  esempio_preparate: "Preparate il modulo {modulo}."
  manca_preparate: "Un momento. Prima ditemi di preparare il modulo giusto, con il suo nome. Passo."
  preparato: "Pronto per il modulo {modulo}."

  annullate: "Attenzione, il dispaccio non vale più. Annullate il modulo {modulo}. Passo."
  esempio_annullato: "Ricevuto, modulo {modulo} annullato."
  manca_annullato: "Negativo. Confermate di aver annullato il modulo {modulo}. Passo."
  chiusura_annullato: "Corretto, il dispaccio è annullato. Chiudo."
  non_serve_piu: "Un momento. La situazione è cambiata, e questo dispaccio non serve più. Passo."
  esempio_annullate: "Annullate il modulo {modulo}."
  manca_annullate: "Ho ancora in mano il modulo {modulo}. Se non vale, fatemelo annullare. Passo."
  annullato: "Ricevuto, modulo {modulo} annullato. Chiudo."

  errore_di_trasmissione: "Errore di trasmissione. Preparate un nuovo modulo {modulo}. Passo."
  da_rifare: "Un momento. Mi è arrivata una parte fuori posto, e il modulo è da rifare. Passo."
  esempio_errore: "Errore di trasmissione. Preparate un nuovo modulo {modulo}."
  manca_errore: "Questo modulo non lo correggo. Dichiarate l'errore e fatemene preparare uno nuovo. Passo."

  vi_richiamo: "Ho un'altra chiamata urgente. Vi richiamo. Passo."
  manca_preso_atto: "Vi richiamo. Datemi il ricevuto. Passo."
  non_posso_scrivere: "Adesso non posso scrivere, e devo lasciare la linea per qualche minuto. Passo."
  esempio_richiamo: "Ricevuto, vi richiamo."
  manca_richiamo: "Negativo, adesso non posso. Ditemi che mi richiamate. Passo."
  richiamata: "Pronto. Qui {agente}. Vi richiamo per il dispaccio. Con chi parlo? Passo."
  risposta_al_richiamo: "Pronto. Qui {agente}. Passo."

  linea_tornata: "Pronto? È caduta la linea. Qui {agente}. Con chi parlo? Passo."
  linea_ritrovata: "Pronto? Pronto? È caduta la linea. Passo."
  esempio_identita: "Qui {agente}."
  manca_identita: "Negativo. Prima identificatevi: profilo e cognome. Passo."

  mayday: "Mayday, mayday, mayday."
  linea_di_emergenza: "Qui {agente}. Passo."
  emergenza_ricevuta: "Emergenza ricevuta. Provvedo subito. Chiudo."
