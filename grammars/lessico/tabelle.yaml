# Le parole dei fogli di calcolo che si importano. Maiuscole, accenti e punteggiatura non contano.
# Un file tuo nella cartella `lessico` allunga queste liste.

# Come può intitolarsi ogni colonna di un elenco di allievi.
colonne_allievi:
  cognome: [cognome allievo, cognome alunno, cognome studente, cognomi, surname, last name]
  nome: [nome allievo, nome alunno, nome studente, nomi, first name]
  nominativo: [cognome e nome, cognome nome, nominativi, allievo, allievo/a, alunno, alunno/a,
               studente, corsista, partecipante, candidato, dipendente, agente]
  nome_e_cognome: [nome cognome, nome completo]
  matricola: [matr, n matricola, numero matricola, numero di matricola, cid]
  classe: [corso, gruppo, sezione, aula]

# E di un foglio di scenari. Ogni altra chiave di uno scenario vale già come titolo di colonna.
colonne_scenari:
  nome: [file, nome file, scenario]
  note: [nota, commento, commenti]
  modulo: [mod]
  numero: [n, n°, numero dispaccio]
  trasmittente.profilo: [profilo, profilo trasmittente]
  trasmittente.cognome: [cognome, cognome trasmittente]
  titolo: []
  data: []
  ora: []
  treno: []
  localita: []
  prescrizioni: []
  testo: []

tabelle:
  # Aprono un totale, un titolo o un piè di pagina, e non sono mai un cognome.
  diciture: [
    tot, totale, totali, subtotale, somma totale, conteggio, numero, riepilogo, elenco, iscritti,
    presenti, assenti, ritirati, ammessi, idonei, uditori, allievi, alunni, studenti, corsisti,
    partecipanti, candidati, docente, docenti, istruttore, istruttori, formatore, esaminatore,
    responsabile, direttore, coordinatore, referente, segreteria, firma, firme, timbro, luogo e data,
    aggiornato, aggiornamento, ultimo aggiornamento, stampato, compilato, redatto, a cura di,
    legenda, osservazioni, note, pag, anno scolastico, anno formativo, fine elenco, turno, sede,
    deposito, impianto, personale, modulo, tutor, nuovi, altri, total, grand total, subtotal,
  ]
  # Aprono un titolo, ma possono anche essere un cognome: decide il resto della riga.
  titoli: [data, nota, pagina, foglio, lista, somma]
  # Come i titoli; in più, danno il nome alla classe di chi è scritto sotto.
  classi: [classe, corso, gruppo, sezione, aula, edizione, sessione]
  # In fondo a un titolo ripetuto, non fanno parte del nome della classe.
  seguito: [segue, continua, seguito, pagina, pag]
  # Si scrivono al posto di una matricola che manca, come un trattino.
  vuoti: [n.d., nd, n/a, nan, "null", nessuna, manca, da assegnare, in attesa]
  # Il nome che un foglio ha finché nessuno lo cambia, senza il suo numero.
  fogli: [foglio, sheet, tabella]
  # Aprono un cognome e non stanno mai da sole: «De Luca Anna» è Anna De Luca.
  particelle: [da, de, di, do, dal, del, dalla, dalle, dallo, della, delle, dello, dagli, degli, dei,
               la, le, li, lo, van, von, der, el, al, ben]
