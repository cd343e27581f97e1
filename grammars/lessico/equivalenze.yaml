# Gli altri modi di dire ciò che è stato dettato.

# Nel collazionamento ogni voce di un gruppo vale per le altre. Gli articoli non contano.
equivalenze:
  - [sinistra, legale]
  - [destra, illegale]
  - [tale, questa, questo, detta, detto, suddetta, suddetto, quella, quel]
  - [tratta, tratto]
  - [deviatoi, scambi, scambio]
  - [ciascun, ogni]
  - [rispettate, osservate]
  - [rispettare, osservare, attenersi a]
  - [rispettando, osservando]
  - [rispettate ugualmente, rispettate comunque, rispettate lo stesso, ugualmente rispettate]
  - [superate, oltrepassate]
  - [superare, oltrepassare]
  - [non superando, senza superare, non oltrepassando, senza oltrepassare]
  - [fermate, fermatevi, arrestatevi]
  - [attendete, aspettate]
  - [marcia a vista, marciate a vista, marciare a vista]
  - [esiste, c'è]
  - [treno, convoglio]
  - [fermo al segnale, fermo davanti al segnale]
  - [blocco elettrico conta assi, blocco elettrico a conta assi, BCA]
  - [non funziona, non funzionante, non è funzionante]
  - [è libera, risulta libera]
  - [non superando la velocità di, a velocità non superiore a, con velocità non superiore a]
  - [autorizzati, autorizzato, autorizzata]
  - [rimanenti, restanti, altre]
  - [ritenere, considerare]
  - [ritenere nulle le rimanenti, le rimanenti sono nulle, le rimanenti nulle, le altre sono nulle,
     le altre nulle, le restanti sono nulle, le restanti nulle, le rimanenti prescrizioni sono nulle,
     le rimanenti prescrizioni nulle, le rimanenti da ritenere nulle, le altre da ritenere nulle,
     le altre prescrizioni sono nulle, nulle tutte le altre, tutte le altre sono nulle,
     tutte le altre nulle, ritenere nulle tutte le altre, considerare nulle tutte le altre]
  - [superiore a, superiori a, maggiore di, maggiori di, maggiore a, più di, sopra, al di sopra di]
  - [inferiore a, inferiori a, minore di, minori di, minore a, meno di, sotto, al di sotto di]
  - [uguale o superiore a, superiore o uguale a, maggiore o uguale a, pari o superiore a]
  - [uguale o inferiore a, inferiore o uguale a, minore o uguale a, pari o inferiore a]
  - [uguale a, pari a]
  - [metri, metro]
  - [gradi, gradi centigradi, gradi Celsius, grado]
  - [chilogrammi, chili]
  - [massima, massimo, al massimo]
  - [solo, soltanto, solamente]
  - [con la sola testa, solo con la testa, con la testa soltanto]
  - [fino, sino]
  - [a partire da, da, a cominciare da]
  - [odierni, di oggi]
  - [per, x, causa, a causa di]
  - [con marcia, in marcia]
  - [procedete, proseguite]
  - [lunghezza, per una lunghezza]
  - [anziché, invece che, invece di]
  - [15 minuti, un quarto d'ora]
  - [30 minuti, mezz'ora]
  - [nulla osta partenza, nulla osta alla partenza, nulla osta per la partenza]
  - [circa, all'incirca]
  - [san, santa]

# Come chi riceve può ridire l'ordine in prima persona. I verbi regolari non serve elencarli.
in_prima_persona:
  dovete: [devo, dobbiamo]
  dovete istradarvi: [mi devo istradare, mi devo instradare, vi dovete istradare]
  rispettate ugualmente: [rispetto comunque, rispetto lo stesso, rispettare comunque,
                          rispettare lo stesso]
  siete: [sono, siamo]
  sarete: [sarò, saremo]
  sarete ricevuti: [sarò ricevuto, sarò ricevuta]
  tenete: [tengo]
  attenetevi: [mi attengo]
  istradarvi: [istradarci, instradarci]
  vostro: [mio, nostro]
  vostra: [mia, nostra]
  ordina: [ordinate, ordini]

# Le parole che si possono aggiungere accanto a un valore o a una parte del modulo, e solo lì.
diciture:
  intestazione: [
    data, giorno, oggi, odierna, ora, orario, dispaccio, fonogramma, modulo, registro, protocollo,
    messaggio, comunicazione, ordine, ordini, prescrizione, prescrizioni, seguente, seguenti,
    sottoindicate, indicate, elencate, casella, caselle, barrata, barrate, barrato, trasmesso,
    trasmessa, trasmissione, trasmittente, trasmetto, trasmettete, detto, dettato, emesso, inizio,
    ricevo, ricezione, ricevere, scrivete, scrivere, preparatevi, agente, dirigente, stazione,
    località, servizio, posto, provenienza, treno, progressivo, barra, controllo, registrato, vostro,
    suo, tuo, mio, mi, ci, vi, ti, me, io, ho, sono, qui, parla, testo, movimento, trovo, quanto,
    segue, seguono, lì, come, viene, ordinato, attualmente,
  ]
  # L'una non vale al posto dell'altra.
  tipo: [ordina, avviso]
  chiusura: [firmato, firmata, firma, agente, trasmittente, dirigente, trasmesso, trasmette, dettato]
  conferma: [
    mio, mia, nostro, progressivo, barra, modulo, dispaccio, fonogramma, registro, protocollo,
    ricevente, agente, ricevo, ricezione, ricevimento, conferma, controllo, prescrizioni, cognome,
    nome, profilo, qualifica, sono, qui, parla, io, chiamo, mi, vi, ti, do, comunico, trasmetto,
    assume, assunto, registrato, registro, registrazione, treno, ora, firmato, firma, firmo,
    sottoscritto, ho, parte, collazionato, collaziona, riceve, servizio, rispondo, riscontro,
  ]
  # Davanti al numero di una prescrizione o di una riga; «corpo» davanti alla prima.
  voce: [prescrizione, ordine, punto, voce, riga, casella, progressivo, segue, dice, abbiamo]
  corpo: [testo, prescrizione, prescrizioni, ordine]
  # Davanti alla lettera di una nota stampata.
  nota: [lettera, nota, prescrizione, prescrizioni, specifica, specifiche, aggiuntiva, aggiuntive]
  # Davanti al verbo dell'ordine.
  verbo: [devo, dobbiamo, dovete, io, noi]
  # Davanti a un valore, secondo il tipo.
  localita: [stazione, stazioni, località, località di servizio]
  fine_tratta: [fino, sino]
  km: [km, progressiva, progressive, cippo, posto, situato, ubicato]
  treno: [treno]
  binario: [binario]
  segnale: [segnale]
  velocita: [velocità, massima, limite, km/h]
  data: [data, giorno]
  ora: [ora, orario, alle, ricezione]
  lettera: [lettera, modulo, moduli]
  numero_del_dispaccio: [numero, dispaccio, fonogramma]
  # Dopo un valore di quel tipo, o dopo quella parola.
  dopo_cippo: [km]
  dopo_cippi: [km]
  dopo_km: [metri]
  dopo_velocita: [km/h]
  dopo_cognome: [trasmittente]
  # Dicono che l'ora che segue è quella di chi riceve; le altre, che non lo è.
  ora_di_ricezione: [ricevuto, ricevuta, ricevo, ricezione, ricevimento]
  ora_di_trasmissione: [trasmissione, trasmesso]
  # Dicono che la parola che segue è il cognome di chi riceve.
  presentazione: [sono, qui, parla, cognome, chiamo, firmato, firma, firmo, sottoscritto]

# In una dicitura che si può saltare, l'una senza l'altra dice il contrario.
inseparabili:
  - [nulle, rimanenti]
  - [ordinari, straordinari]

# Davanti a questi nomi le preposizioni di luogo valgono l'una per l'altra: «sul binario», «al
# binario». Altrove no: fermarsi «al» passaggio a livello non è fermarsi «sul» passaggio a livello.
luoghi:
  preposizioni: [a, in, su]
  nomi: [binario, binari, linea, tratta, tratto, itinerario, stazione, località, km, progressiva, cippo,
         velocità, bivio, vostra, nostra, codesta]
